package org.primed.language.internal.level;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.internal.symbol.Use;
import org.primed.language.term.Builtin;
import org.primed.language.term.Level;
import org.primed.language.term.Term;

/** The levels of the built-in operators, and the rules that keep temporal formulas insensitive to stuttering. */
final class BuiltinLevels {
    /** An operand of an ordinary mathematical operator. */
    static final Use VALUE = new Use(Level.ACTION, true, true, List.of());
    static final Use FORMULA = new Use(Level.TEMPORAL, false, false, List.of());
    private static final Use PRIMED = new Use(Level.STATE, false, false, List.of());
    private static final Use STEP = new Use(Level.ACTION, false, false, List.of());

    private BuiltinLevels() {
    }

    /** The level with constant operands. */
    static Level of(Builtin operator) {
        return switch (operator) {
            case ENABLED -> Level.STATE;
            case PRIME, UNCHANGED, COMPOSE, ACTION_OR_STUTTER, ACTION_AND_CHANGE -> Level.ACTION;
            case WEAK_FAIRNESS, STRONG_FAIRNESS, ALWAYS, EVENTUALLY, LEADS_TO, GUARANTEES -> Level.TEMPORAL;
            default -> Level.CONSTANT;
        };
    }

    static Use operand(Builtin operator, int index) {
        return switch (operator) {
            case AND, OR, NOT, IMPLIES, EQUIVALENT, IF -> Use.WHOLE;
            case PRIME, UNCHANGED -> PRIMED;
            case ENABLED, COMPOSE -> STEP;
            case ACTION_OR_STUTTER, ACTION_AND_CHANGE, WEAK_FAIRNESS, STRONG_FAIRNESS -> index == 0 ? STEP : PRIMED;
            case ALWAYS, EVENTUALLY, LEADS_TO, GUARANTEES -> FORMULA;
            default -> VALUE;
        };
    }

    /** What a message calls an operand. */
    static String role(Builtin operator, int index) {
        return switch (operator) {
            case PRIME -> "what is primed";
            case UNCHANGED, ENABLED -> "the operand of " + operator;
            case ACTION_OR_STUTTER, ACTION_AND_CHANGE, WEAK_FAIRNESS, STRONG_FAIRNESS ->
                index == 0 ? "a formula with a subscript" : "a subscript";
            case IN, NOT_IN -> index == 0 ? "an element" : "a set";
            default -> "an operand here";
        };
    }

    /** Why an action cannot be this operand, or null where it can. {@code level} is that of the whole. */
    static @Nullable String objectionToAction(Builtin operator, Term operand, Level level) {
        return switch (operator) {
            case ALWAYS -> hasForm(operand, Builtin.ACTION_OR_STUTTER) ? null
                    : "an action after `[]` must have the form `[A]_v`";
            case EVENTUALLY -> hasForm(operand, Builtin.ACTION_AND_CHANGE) ? null
                    : "an action after `<>` must have the form `<<A>>_v`";
            case LEADS_TO -> "`~>` takes state predicates and temporal formulas, but this is an action";
            case GUARANTEES -> "`-+->` takes state predicates and temporal formulas, but this is an action";
            case AND, OR, IMPLIES, EQUIVALENT -> level != Level.TEMPORAL ? null
                    : "this action cannot be combined with a temporal formula; write `[][A]_v` or `<><<A>>_v`";
            default -> null;
        };
    }

    /** SANY does not look into a LET, so neither may this. */
    private static boolean hasForm(Term term, Builtin form) {
        return term instanceof Term.Let || term instanceof Term.Primitive primitive && primitive.operator() == form;
    }
}
