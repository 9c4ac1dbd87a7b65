package org.primed.language.internal.symbol;

import java.util.ArrayList;
import java.util.List;
import org.primed.language.term.Level;

/**
 * How an expression uses a symbol or one of its parts.
 *
 * @param ceiling the highest level that it may have
 * @param counts whether the expression's level is at least its level
 * @param isLeibniz whether only its value in the current state matters
 * @param slots the arguments of unknown operators whose level is at least its level
 */
public record Use(Level ceiling, boolean counts, boolean isLeibniz, List<Slot> slots) {
    public static final Use WHOLE = new Use(Level.TEMPORAL, true, true, List.of());
    public static final Use NONE = new Use(Level.TEMPORAL, false, true, List.of());

    /** Sets a ceiling and nothing else. */
    public static Use atMost(Level ceiling) {
        return new Use(ceiling, false, true, List.of());
    }

    /** This use of something by an expression, seen from where that expression has the use {@code outer}. */
    public Use within(Use outer) {
        if (!counts || outer == WHOLE) {
            return this;
        }
        return this == WHOLE ? outer : combine(outer, outer.counts);
    }

    /** Both uses at once. */
    public Use and(Use other) {
        return other == this ? this : combine(other, counts || other.counts);
    }

    /** Rises whenever the use gets stricter. */
    int weight() {
        return Level.TEMPORAL.compareTo(ceiling) + (counts ? 1 : 0) + (isLeibniz ? 0 : 1) + slots.size();
    }

    private Use combine(Use other, boolean resultCounts) {
        List<Slot> all = slots;
        for (Slot slot : other.slots) {
            if (!all.contains(slot)) {
                all = new ArrayList<>(all);
                all.add(slot);
            }
        }
        Level lower = ceiling.compareTo(other.ceiling) <= 0 ? ceiling : other.ceiling;
        boolean bothLeibniz = isLeibniz && other.isLeibniz;
        boolean isSame = lower == ceiling && resultCounts == counts && bothLeibniz == isLeibniz && all == slots;
        return isSame ? this : new Use(lower, resultCounts, bothLeibniz, all);
    }
}
