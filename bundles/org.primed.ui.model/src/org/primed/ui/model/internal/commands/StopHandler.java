package org.primed.ui.model.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.service.Runs;
import org.primed.ui.model.internal.service.RunsProvider;

/** Stops the run of the user's file, or asks which to stop. */
public final class StopHandler extends ModelCommand {
    public StopHandler() {
        super("Stop");
    }

    @Override
    void perform(Invocation invocation) {
        Runs runs = RunsProvider.runs();
        Path file = invocation.subject();
        List<Target> running = runs.runningTargets();
        List<Target> meant = running.stream().filter(target -> invocation.shownTarget() instanceof Target shown
                ? target.equals(shown) : file != null && (file.equals(target.file()) || file.equals(target.spec())))
                .toList();
        if (!running.isEmpty()) {
            invocation.among(meant.isEmpty() ? running : meant, "Which run?").ifPresent(runs::stop);
        }
    }
}
