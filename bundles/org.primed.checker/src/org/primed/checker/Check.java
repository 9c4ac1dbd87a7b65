package org.primed.checker;

import java.util.function.Consumer;

/** One run of the checker on one model. */
public interface Check {
    /** Blocks until the end. Every failure, the model's or the machine's, arrives as a violation. Call it once. */
    Outcome run(Consumer<CheckEvent> listener);

    /** Ends the run within a second, from any thread. */
    void cancel();

    /** Saves a checkpoint where the search has them, then ends the run. From any thread. */
    void checkpointAndStop();
}
