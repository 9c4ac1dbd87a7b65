package org.primed.ui.editor.internal.commands;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.ui.PlatformUI;
import org.primed.assist.RefusedException;

/** Does work that reads a whole folder off the UI thread, while the pointer shows that Primed is busy. */
final class Waiting {
    interface Work<T> {
        T run() throws RefusedException;
    }

    private Waiting() {
    }

    static <T> T on(Work<T> work) throws RefusedException {
        var task = new FutureTask<T>(work::run);
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(_ -> task.run());
            return task.get();
        } catch (InterruptedException cancelled) {
            throw new RefusedException("Cancelled.");
        } catch (InvocationTargetException | ExecutionException failure) {
            if (failure.getCause() instanceof RefusedException refusal) {
                throw refusal;
            }
            throw new IllegalStateException(failure.getCause());
        }
    }
}
