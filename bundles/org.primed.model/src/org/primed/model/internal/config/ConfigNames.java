package org.primed.model.internal.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.config.Config.Name;
import org.primed.model.internal.Hints;
import org.primed.model.internal.Symbols;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Looks up the names of a {@code .cfg}, and collects what is wrong with them. */
final class ConfigNames {
    private final Specification specification;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    ConfigNames(Specification specification) {
        this.specification = specification;
    }

    @Nullable Symbol require(Name name, Module module) {
        Symbol symbol = Symbols.lookup(module, name.text());
        if (symbol instanceof Symbol.Other) {
            error("not-a-definition", name.range(), "`" + name.text() + "` is an instance of a module. Name one of "
                    + "its definitions, as in `" + name.text() + "!Spec`.");
            return null;
        } else if (symbol == null && !name.text().equals("TRUE") && !name.text().equals("FALSE")) {
            error("undefined-name", name.range(), "`" + name.text() + "` is not defined in module " + module.name()
                    + "." + Hints.symbol(name.text(), module));
            return null;
        }
        return symbol == null ? define(name.text(), List.of(), name.text(), name.range()) : symbol;
    }

    /** A constant or a variable gets a definition that applies it. */
    Definition asDefinition(Symbol symbol, Name name) {
        if (symbol instanceof Definition definition) {
            return definition;
        }
        List<String> parameters = Symbols.parameterNames(symbol, specification.root());
        String arguments = parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")";
        return define(name.text(), parameters, name.text() + arguments, name.range());
    }

    /** The text is not the user's, so its faults are reported at {@code place}. */
    Definition define(String name, List<String> parameters, String text, Range place) {
        var defined = specification.define(name, parameters, new Source(place.source().name(), null, text));
        for (Diagnostic fault : defined.diagnostics()) {
            diagnostics.add(new Diagnostic(fault.severity(), fault.code(), place, fault.message()));
        }
        return defined.definition();
    }

    void error(String code, Range range, String message) {
        diagnostics.add(Diagnostic.error(code, range, message));
    }

    void warn(String code, Range range, String message) {
        diagnostics.add(Diagnostic.warning(code, range, message));
    }

    List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }
}
