package org.primed.model.internal.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.ResolvedModel;
import org.primed.model.ResolvedModel.Behaviour;
import org.primed.model.config.Config;
import org.primed.model.config.Config.Name;
import org.primed.model.config.Config.Statement;
import org.primed.model.config.ConfigResolution;
import org.primed.model.config.Keyword;
import org.primed.model.internal.Symbols;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** Turns the names of a {@code .cfg} into the spec's definitions. */
public final class ConfigResolver {
    private final Config config;
    private final Specification specification;
    private final ConfigNames names;

    private ConfigResolver(Config config, Specification specification) {
        this.config = config;
        this.specification = specification;
        this.names = new ConfigNames(specification);
    }

    public static ConfigResolution resolve(Config config, Specification specification) {
        var resolver = new ConfigResolver(config, specification);
        ResolvedModel model = resolver.model();
        List<Diagnostic> diagnostics = resolver.names.diagnostics();
        boolean failed = hasError(diagnostics) || hasError(config.diagnostics());
        return new ConfigResolution(failed ? null : model, diagnostics);
    }

    private static boolean hasError(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                return true;
            }
        }
        return false;
    }

    private ResolvedModel model() {
        for (Statement statement : config.statements()) {
            if (statement.keyword() == Keyword.TUNING) {
                names.warn("no-effect", statement.range(), statement.range().text() + " has no effect in Primed.");
            }
        }
        return new ResolvedModel(specification, BindingResolver.resolve(config, specification, names), behaviour(),
                all(Keyword.INVARIANT), all(Keyword.PROPERTY), all(Keyword.CONSTRAINT), all(Keyword.ACTION_CONSTRAINT),
                one(Keyword.VIEW), one(Keyword.SYMMETRY), one(Keyword.ALIAS), all(Keyword.POSTCONDITION),
                all(Keyword.POSSIBLE), config.checksDeadlock());
    }

    private Behaviour behaviour() {
        Range formulaPlace = place(Keyword.SPECIFICATION);
        Range initPlace = place(Keyword.INIT);
        Range nextPlace = place(Keyword.NEXT);
        if (formulaPlace != null && (initPlace != null || nextPlace != null)) {
            names.error("two-behaviours", formulaPlace, "Give either SPECIFICATION, or INIT and NEXT, but not both.");
        } else if (initPlace != null && nextPlace == null) {
            names.error("no-behaviour", initPlace, "INIT needs a NEXT statement that names the next-state relation.");
        } else if (nextPlace != null && initPlace == null) {
            names.error("no-behaviour", nextPlace, "NEXT needs an INIT statement that names the initial predicate.");
        } else if (formulaPlace == null && initPlace == null) {
            requireNothingToSearch();
        }
        Definition formula = one(Keyword.SPECIFICATION);
        Definition init = one(Keyword.INIT);
        Definition next = one(Keyword.NEXT);
        if (formula != null) {
            return new Behaviour.Formula(formula);
        }
        return init != null && next != null ? new Behaviour.InitAndNext(init, next) : new Behaviour.None();
    }

    private void requireNothingToSearch() {
        List<Name> checked = config.names(Keyword.INVARIANT);
        checked.addAll(config.names(Keyword.PROPERTY));
        checked.addAll(config.names(Keyword.POSSIBLE));
        String advice = "the configuration must name a behaviour: SPECIFICATION, or INIT and NEXT.";
        if (!checked.isEmpty()) {
            names.error("no-behaviour", checked.getFirst().range(),
                    "To check `" + checked.getFirst().text() + "`, " + advice);
        } else if (!specification.root().variables().isEmpty()) {
            Range whole = config.range();
            names.error("no-behaviour", new Range(whole.source(), whole.start(), whole.start()),
                    "The spec has variables, so " + advice);
        }
    }

    private @Nullable Range place(Keyword keyword) {
        for (Statement statement : config.statements()) {
            if (statement.keyword() == keyword) {
                return statement.range();
            }
        }
        return null;
    }

    private @Nullable Definition one(Keyword keyword) {
        List<Definition> found = all(keyword);
        return found.isEmpty() ? null : found.getFirst();
    }

    private List<Definition> all(Keyword keyword) {
        var definitions = new ArrayList<Definition>();
        for (Name name : config.names(keyword)) {
            Symbol symbol = names.require(name, specification.root());
            if (symbol != null && symbol.arity() > 0) {
                names.error("wrong-arity", name.range(), keyword + " needs a definition without parameters, but `"
                        + name.text() + "` takes " + Symbols.arguments(symbol.arity()) + ".");
            } else if (symbol != null) {
                definitions.add(names.asDefinition(symbol, name));
            }
        }
        return List.copyOf(definitions);
    }
}
