package org.primed.ui.explore.internal.widgets;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.primed.checker.EvaluationException;

/** Does one piece of work at a time off the UI thread, for a control. Newer work cancels the older. */
public final class Background {
    private final String name;
    private final Control owner;
    private final Display display;
    private @Nullable Job current;

    public interface Work<T> {
        T run(Cancellation cancellation) throws EvaluationException;
    }

    /** How work learns that it is no longer wanted. */
    public static final class Cancellation {
        private static final Duration REPEAT = Duration.ofMillis(20);

        private volatile boolean requested;
        private volatile boolean finished;
        private volatile Runnable action = () -> { };

        public boolean isRequested() {
            return requested;
        }

        /** {@code stop} is repeated until the work ends, because an inspector cancels only the call under way. */
        public void onRequest(Runnable stop) {
            action = stop;
        }

        private void request() {
            requested = true;
            Thread.startVirtualThread(() -> {
                while (!finished) {
                    action.run();
                    LockSupport.parkNanos(REPEAT.toNanos());
                }
            });
        }
    }

    public Background(String name, Control owner) {
        this.name = name;
        this.owner = owner;
        display = owner.getDisplay();
        owner.addDisposeListener(event -> cancel());
    }

    /** One of the consumers is called, on the UI thread, unless this work is cancelled here or replaced first. */
    public <T> void start(Work<T> work, Consumer<T> onResult, Consumer<String> onFailure) {
        cancel();
        var cancellation = new Cancellation();
        current = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    T result = work.run(cancellation);
                    deliver(this, () -> onResult.accept(result));
                } catch (EvaluationException e) {
                    deliver(this, () -> onFailure.accept(String.valueOf(e.getMessage())));
                } catch (StackOverflowError | OutOfMemoryError e) {
                    deliver(this, () -> onFailure.accept("This needs more memory than there is."));
                } catch (RuntimeException e) {
                    ILog.get().error(name + " failed.", e);
                    deliver(this, () -> onFailure.accept(name + " failed: " + e.getMessage()));
                } finally {
                    cancellation.finished = true;
                }
                return Status.OK_STATUS;
            }

            @Override
            protected void canceling() {
                cancellation.request();
            }
        };
        current.setPriority(Job.INTERACTIVE);
        current.schedule();
    }

    public boolean isBusy() {
        return current != null;
    }

    public void cancel() {
        if (current != null) {
            current.cancel();
            current = null;
        }
    }

    private void deliver(Job job, Runnable delivery) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (current == job && !owner.isDisposed()) {
                    current = null;
                    delivery.run();
                }
            });
        }
    }
}
