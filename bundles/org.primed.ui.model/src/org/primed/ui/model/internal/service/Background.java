package org.primed.ui.model.internal.service;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** Computes off the UI thread for a widget. Only the latest request is answered, and none once the widget is gone. */
public final class Background {
    private final String name;
    private final Widget owner;
    private @Nullable Job latest;

    public Background(String name, Widget owner) {
        this.name = name;
        this.owner = owner;
        owner.addDisposeListener(_ -> cancel());
    }

    /** {@code work} is told when its result is no longer wanted. {@code done} runs on the UI thread. */
    public <T> void request(Duration delay, Function<BooleanSupplier, T> work, Consumer<T> done) {
        cancel();
        Display display = owner.getDisplay();
        Job job = Job.createSystem(name, monitor -> {
            Job self = Job.getJobManager().currentJob();
            T result = work.apply(monitor::isCanceled);
            onUiThread(display, () -> {
                if (latest == self) {
                    latest = null;
                    done.accept(result);
                }
            });
        });
        latest = job;
        job.schedule(delay.toMillis());
    }

    public boolean isBusy() {
        return latest != null;
    }

    public void cancel() {
        if (latest != null) {
            latest.cancel();
            latest = null;
        }
    }

    /** Does nothing once the workbench has closed. */
    public static void onUiThread(Display display, Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(action);
        }
    }
}
