package org.primed.language.internal.names;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Builtin;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Operator;

/** The names of the operators that TLA+ itself defines. */
final class Builtins {
    static final List<String> CONSTANTS = List.of("TRUE", "FALSE", "BOOLEAN", "STRING");

    private Builtins() {
    }

    static @Nullable Builtin named(String name) {
        return switch (name) {
            case "TRUE" -> Builtin.TRUE;
            case "FALSE" -> Builtin.FALSE;
            case "BOOLEAN" -> Builtin.BOOLEAN;
            case "STRING" -> Builtin.STRING;
            case "/\\" -> Builtin.AND;
            case "\\/" -> Builtin.OR;
            case "~" -> Builtin.NOT;
            case "=>" -> Builtin.IMPLIES;
            case "<=>" -> Builtin.EQUIVALENT;
            case "=" -> Builtin.EQUAL;
            case "/=" -> Builtin.NOT_EQUAL;
            case "\\in" -> Builtin.IN;
            case "\\notin" -> Builtin.NOT_IN;
            case "\\subseteq" -> Builtin.SUBSET_OR_EQUAL;
            case "\\cup" -> Builtin.UNION;
            case "\\cap" -> Builtin.INTERSECTION;
            case "\\" -> Builtin.DIFFERENCE;
            case "SUBSET" -> Builtin.POWER_SET;
            case "UNION" -> Builtin.BIG_UNION;
            case "DOMAIN" -> Builtin.DOMAIN;
            case "\\X" -> Builtin.PRODUCT;
            case "'" -> Builtin.PRIME;
            case "UNCHANGED" -> Builtin.UNCHANGED;
            case "ENABLED" -> Builtin.ENABLED;
            case "\\cdot" -> Builtin.COMPOSE;
            case "[]" -> Builtin.ALWAYS;
            case "<>" -> Builtin.EVENTUALLY;
            case "~>" -> Builtin.LEADS_TO;
            case "-+->" -> Builtin.GUARANTEES;
            default -> null;
        };
    }

    static int arity(String name) {
        Operator operator = Operator.spelled(name);
        return operator == null ? 0 : operator.arity();
    }

    static Term truth(Range range) {
        return new Term.Primitive(range, Builtin.TRUE, List.of());
    }
}
