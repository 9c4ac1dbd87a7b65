package org.primed.checker;

import java.util.List;
import org.primed.syntax.Range;

/**
 * Why a check failed. {@code subject} names the invariant or property, and may be empty. {@code message} is a whole
 * sentence. {@code places} are the nested expressions under evaluation, innermost last, or the formula that failed.
 */
public record Violation(Kind kind, String subject, String message, List<Range> places, Trace trace) {
    /** Each kind has the exit status that TLC gives it. */
    public enum Kind {
        ASSUMPTION(10), POSTCONDITION(10), DEADLOCK(11), INVARIANT(12),
        INITIAL_PROPERTY(13), ACTION_PROPERTY(13), TEMPORAL_PROPERTY(13), PROPERTY_EVALUATION(13),
        ASSERTION(14), EVALUATION(75), INVARIANT_EVALUATION(76), TAUTOLOGY(77), CONFIGURATION(151),
        OUT_OF_MEMORY(152), SYSTEM(153), UNSUPPORTED(255);

        private final int exitStatus;

        Kind(int exitStatus) {
            this.exitStatus = exitStatus;
        }

        public int exitStatus() {
            return exitStatus;
        }
    }
}
