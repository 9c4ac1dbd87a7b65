package org.primed.language.internal.symbol;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;

/**
 * All that level checking needs to know of an expression or an operator (Specifying Systems, section 17.2), so that
 * no body is walked again where it is applied.
 *
 * @param level its level when all that can be replaced is constant
 * @param parameters its parameters; none for a declared operator
 * @param arguments how it uses each of its arguments
 * @param free how it uses the constants, the variables and the parameters of enclosing definitions
 * @param demands the level that each unknown operator must accept in each argument
 */
public record Summary(Level level, List<? extends Symbol> parameters, List<Use> arguments, Map<Symbol, Use> free,
        Map<Slot, Level> demands) {
    public static Summary least(List<? extends Symbol> parameters) {
        return new Summary(Level.CONSTANT, parameters, Collections.nCopies(parameters.size(), Use.NONE), Map.of(),
                Map.of());
    }

    /** Rises whenever the summary says more, which tells when a recursive one has settled. */
    public int weight() {
        int weight = level.ordinal();
        for (Use use : arguments) {
            weight += use.weight();
        }
        for (Use use : free.values()) {
            weight += use.weight();
        }
        for (Level demand : demands.values()) {
            weight += demand.ordinal();
        }
        return weight;
    }
}
