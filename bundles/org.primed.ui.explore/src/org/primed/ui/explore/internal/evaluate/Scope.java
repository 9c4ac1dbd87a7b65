package org.primed.ui.explore.internal.evaluate;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.primed.checker.EvaluationException;
import org.primed.language.Specification;
import org.primed.language.term.Symbol.Definition;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;

/** The names that a typed expression can use: the spec's, the standard operators, and those defined before it. */
public record Scope(Specification specification) {
    private static final List<String> ALWAYS_THERE = List.of("Toolbox", "Integers", "Sequences", "FiniteSets", "TLC");
    private static final Pattern DEFINITION =
            Pattern.compile("\\s*(\\w+)\\s*(?:\\([^=]*\\)|\\[[^=]*\\])?\\s*(?:==|≜)");

    /** {@code label} is the name, or else the text; {@code scope} is for what is typed next. */
    public record Entry(String label, Definition definition, Scope scope) {
        /** An operator with parameters is there only to be used by later expressions. */
        public boolean hasValue() {
            return definition.arity() == 0;
        }
    }

    /** Leaves out a standard module where the spec has its own meaning for one of the names. */
    public static Scope of(Specification specification) {
        Specification widest = specification;
        for (String module : ALWAYS_THERE) {
            Specification wider = widest.extend(List.of(module), List.of());
            if (wider.diagnostics().size() == widest.diagnostics().size()) {
                widest = wider;
            }
        }
        return new Scope(widest);
    }

    /** Resolves an expression or a definition. */
    public Entry read(String text) throws EvaluationException {
        var source = new Source("expression", null, text);
        Matcher named = DEFINITION.matcher(text);
        if (!named.lookingAt()) {
            Specification.Defined defined = specification.define("_Expression", List.of(), source);
            refuseErrors(defined.diagnostics());
            return new Entry(text.strip().replaceAll("\\s+", " "), defined.definition(), this);
        }
        Specification extended = specification.extend(List.of(), List.of(source));
        refuseErrors(extended.diagnostics().stream().filter(found -> found.range().source() == source).toList());
        if (extended.root().lookup(named.group(1)) instanceof Definition definition) {
            return new Entry(named.group(1), definition, new Scope(extended));
        }
        throw new EvaluationException("Only expressions and definitions can be evaluated.", List.of());
    }

    private static void refuseErrors(List<Diagnostic> diagnostics) throws EvaluationException {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                throw new EvaluationException(diagnostic.message(), List.of(diagnostic.range()));
            }
        }
    }
}
