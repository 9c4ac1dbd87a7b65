package org.primed.proof;

import org.primed.checker.CheckOptions;
import org.primed.model.ResolvedModel;
import org.primed.proof.internal.probe.Counterexamples;

/**
 * Seeks a counterexample to an obligation under a model's constants. Each variable and NEW name ranges over what the
 * assumptions allow it, whether or not a behaviour of the model gets there.
 */
public final class StepTest {
    private final Counterexamples search;

    /** {@code model} must be resolved against the obligation's specification, or against one that extends it. */
    public StepTest(Obligation obligation, ResolvedModel model, CheckOptions options) {
        this.search = new Counterexamples(obligation.context(), model, options);
    }

    /** Blocks until the end. Call it once. */
    public Verdict run() {
        return search.run();
    }

    /** From any thread. */
    public void cancel() {
        search.cancel();
    }
}
