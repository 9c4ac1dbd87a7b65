package org.primed.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.language.term.Term;
import org.primed.model.config.Config;
import org.primed.model.internal.Symbols;
import org.primed.model.internal.config.ConfigImport;

/** Fills in models from what a spec says. */
public final class ModelTemplates {
    /** A definition that a model can override. {@code blank} is its entry, as yet without a value. */
    public record Overridable(Setting blank, Definition definition) { }

    private ModelTemplates() {
    }

    /** The behaviour, an entry for each constant, and a model value for each {@code CHOOSE x : ...} with no set. */
    public static Model newModel(Specification specification) {
        Module root = specification.root();
        Model model = following(Model.of(root.source().moduleName() + ".tla"), specification);
        model = model.withSettings(Part.OVERRIDES, overridable(specification).stream()
                .filter(candidate -> isUnboundedChoice(candidate.definition()))
                .map(candidate -> candidate.blank().with(Setting.Kind.MODEL_VALUE, "")).toList());
        if (root.variables().isEmpty()) {
            return model;
        } else if (defines(root, "Spec", Level.TEMPORAL)) {
            return model.withBehaviour(Model.Behaviour.FORMULA).withText(Part.SPECIFICATION, "Spec");
        }
        return model.withBehaviour(Model.Behaviour.INIT_AND_NEXT)
                .withText(Part.INIT, defines(root, "Init", Level.STATE) ? "Init" : "")
                .withText(Part.NEXT, defines(root, "Next", Level.ACTION) ? "Next" : "");
    }

    /**
     * The model with an entry for each constant, in the spec's order and with the spec's number of parameters. Entries
     * for constants that are gone come last, unless they are blank.
     */
    public static Model following(Model model, Specification specification) {
        Module root = specification.root();
        var rest = new ArrayList<>(model.settings(Part.CONSTANTS));
        var settings = new ArrayList<Setting>();
        for (Symbol.Constant constant : root.constants()) {
            // PlusCal's translation declares this one, and means a model value by it.
            var kind = constant.name().equals("defaultInitValue") ? Setting.Kind.MODEL_VALUE : Setting.Kind.EXPRESSION;
            Setting old = rest.stream().filter(setting -> setting.name().equals(constant.name())).findFirst()
                    .orElse(Setting.of(constant.name(), kind, ""));
            rest.remove(old);
            boolean fits = old.parameters().size() == constant.arity()
                    || root.lookup(old.value().strip()) instanceof Definition named && old.parameters().isEmpty()
                            && named.arity() == constant.arity();
            settings.add(fits ? old : new Setting(old.name(), old.module(), Symbols.parameterNames(constant, root),
                    Setting.Kind.EXPRESSION, old.value()));
        }
        rest.removeIf(setting -> setting.value().isBlank() && setting.kind() != Setting.Kind.MODEL_VALUE);
        settings.addAll(rest);
        return model.withSettings(Part.CONSTANTS, settings);
    }

    /** Each definition once, under its shortest name: the user's before the library's, and then by name. */
    public static List<Overridable> overridable(Specification specification) {
        Module root = specification.root();
        var seen = new HashSet<Definition>();
        var found = new ArrayList<Overridable>();
        for (Module module : specification.modules()) {
            module.symbols().stream().filter(Definition.class::isInstance).map(Definition.class::cast)
                    .sorted(Comparator.comparing((Definition named) -> named.name().length()))
                    .forEach(named -> {
                        Definition source = Symbols.source(named);
                        boolean inRoot = module == root;
                        if ((inRoot || !source.isInLibrary()) && seen.add(source)) {
                            found.add(new Overridable(new Setting(inRoot ? named.name() : source.name(),
                                    inRoot ? "" : source.moduleName(), Symbols.parameterNames(source, root),
                                    Setting.Kind.EXPRESSION, ""), source));
                        }
                    });
        }
        found.sort(Comparator.comparing((Overridable entry) -> entry.definition().isInLibrary())
                .thenComparing(entry -> entry.blank().name(), String.CASE_INSENSITIVE_ORDER));
        return List.copyOf(found);
    }

    /** A model that checks what a {@code .cfg} does. */
    public static Model fromConfig(Config config, Specification specification) {
        return ConfigImport.convert(config, specification);
    }

    private static boolean defines(Module module, String name, Level level) {
        return module.lookup(name) instanceof Definition found && found.arity() == 0 && found.level() == level;
    }

    private static boolean isUnboundedChoice(Definition definition) {
        return !definition.isInLibrary() && definition.arity() == 0 && definition.body() instanceof Term.Binding choice
                && choice.binder() == Term.Binder.CHOOSE && choice.bounds().getFirst().set() == null;
    }
}
