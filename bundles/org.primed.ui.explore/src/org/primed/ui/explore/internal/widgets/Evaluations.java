package org.primed.ui.explore.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.model.ResolvedModel;
import org.primed.ui.explore.ExploredRun;

/** Evaluates under a run's model, in the background, for a control. */
public final class Evaluations {
    private final Background background;
    private final Consumer<String> output;

    public interface Task<T> {
        T run(ResolvedModel model, Inspector inspector) throws EvaluationException;
    }

    public Evaluations(String name, Control owner) {
        this(name, owner, printed -> { });
    }

    /** {@code output} gets what the expressions print, off the UI thread. */
    public Evaluations(String name, Control owner, Consumer<String> output) {
        background = new Background(name, owner);
        this.output = output;
    }

    /** Each task has an inspector of its own, so one that is slow to cancel holds up no other. */
    public <T> void start(@Nullable ExploredRun run, Task<T> task, Consumer<T> onResult, Consumer<String> onFailure) {
        ResolvedModel model = run == null ? null : run.model();
        if (run == null || model == null) {
            background.cancel();
            onFailure.accept(run == null ? "Run a model first."
                    : "The spec has changed since this run. Run the model again to evaluate.");
            return;
        }
        CheckOptions options = run.options().copy();
        background.start(cancellation -> {
            Inspector inspector = Checker.inspect(model, options, output);
            cancellation.onRequest(inspector::cancel);
            return task.run(model, inspector);
        }, onResult, onFailure);
    }

    public boolean isBusy() {
        return background.isBusy();
    }

    public void cancel() {
        background.cancel();
    }
}
