package org.primed.checker.internal.liveness;

import java.util.List;

/**
 * An infinite path through a {@link BehaviourGraph}. Step i leaves position i; the last step returns to the state at
 * position {@code loopStart}.
 */
public record Lasso(int initialState, List<Step> steps, int loopStart) {
    /** {@code label} is as {@link Labeller#label} gives it. */
    public record Step(int target, boolean stutters, long[] label) { }
}
