package org.primed.language.internal.load;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A computation that recurses as deeply as its input nests, and so runs on a thread with a large stack. */
abstract class DeepStack<T> implements Callable<T> {
    private static final long STACK_BYTES = 256L << 20;

    @Override
    public abstract T call();

    /** Waits for the result, also when interrupted: the work is short, and the interrupt is kept for the caller. */
    final T get() {
        FutureTask<T> task = new FutureTask<>(this);
        Thread thread = new Thread(null, task, "TLA+ resolver", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        boolean wasInterrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException _) {
                    wasInterrupted = true;
                }
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
