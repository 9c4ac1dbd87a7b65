package org.primed.assist.internal.names;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.primed.language.term.Symbol;

/** Puts symbols into words. */
public final class Descriptions {
    private Descriptions() {
    }

    /** What to write for each argument of a symbol: the parameter's name, or an underscore. */
    public static List<String> parameters(Symbol symbol) {
        if (symbol instanceof Symbol.Definition definition && definition.parameters().size() == symbol.arity()) {
            return definition.parameters().stream().map(Symbol::name).toList();
        }
        return Collections.nCopies(symbol.arity(), "_");
    }

    public static String signature(String name, List<String> parameters) {
        return parameters.isEmpty() ? name : name + "(" + String.join(", ", parameters) + ")";
    }

    /** Such as "Action in module Clock, at action level". */
    public static String summary(Symbol symbol) {
        String place = " in module " + symbol.range().source().moduleName();
        String level = ", at " + symbol.level().name().toLowerCase(Locale.ROOT) + " level";
        return switch (symbol) {
            case Symbol.Constant _ -> "Constant" + place + level;
            case Symbol.Variable _ -> "Variable" + place + level;
            case Symbol.Parameter _ -> "Parameter";
            case Symbol.Bound _ -> "Bound name";
            case Symbol.Definition definition -> (definition.isStatement() ? "Statement" : "Definition")
                    + (definition.isInLet() ? " in a LET" : place) + level;
            case Symbol.Other other -> switch (other.kind()) {
                case INSTANCE -> "Instance" + place;
                case STEP -> "Proof step";
                case MODULE -> "Module";
                case LABEL -> "Label";
            };
        };
    }
}
