package org.primed.checker;

import org.jspecify.annotations.Nullable;

/**
 * How a check ended. {@code complete} says that it did all that was asked: "no error" holds only then.
 * The two estimates are of the chance that a fingerprint collision hid a state.
 */
public record Outcome(
        @Nullable Violation firstViolation,
        boolean complete,
        CheckEvent.Statistics statistics,
        double calculatedCollisionChance,
        double observedCollisionChance) {

    public int exitStatus() {
        if (firstViolation != null) {
            return firstViolation.kind().exitStatus();
        }
        return complete ? 0 : Violation.Kind.UNSUPPORTED.exitStatus();
    }
}
