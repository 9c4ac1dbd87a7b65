package org.primed.checker.internal.program;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Specs recurse deeply, so the engine runs them on threads of its own. */
public final class DeepStack {
    private static final long STACK_BYTES = 512L << 20;

    private DeepStack() {
    }

    /** Waits for the result. An interrupt runs {@code onInterrupt}, and is passed on afterwards. */
    public static <T> T call(Supplier<T> work, Runnable onInterrupt) {
        var task = new FutureTask<>(work::get);
        var thread = new Thread(null, task, "Primed evaluation", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    onInterrupt.run();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
