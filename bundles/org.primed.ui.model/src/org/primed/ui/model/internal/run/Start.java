package org.primed.ui.model.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.primed.checker.CheckOptions;
import org.primed.checker.State;
import org.primed.model.ResolvedModel;
import org.primed.ui.model.internal.report.RunReport.Origin;

/** Where a run begins. */
public sealed interface Start {
    /** At the initial states, unless the model's own options say to recover. */
    record AsModelSays() implements Start { }

    record FromState(State state) implements Start { }

    record FromCheckpoint(Path folder) implements Start { }

    default Origin origin() {
        return this instanceof FromState ? Origin.CHOSEN_STATE : Origin.INITIAL_STATES;
    }

    default ResolvedModel applyTo(ResolvedModel model) throws IOException {
        return this instanceof FromState(State state) ? ChosenStart.of(model, state) : model;
    }

    default void applyTo(CheckOptions options) {
        if (this instanceof FromState) {
            options.recoverFrom = null;
            // Its checkpoints would pass for the whole model's.
            options.storageFolder = null;
            options.checkpointInterval = Duration.ZERO;
        } else if (this instanceof FromCheckpoint(Path folder)) {
            options.recoverFrom = folder;
        }
    }
}
