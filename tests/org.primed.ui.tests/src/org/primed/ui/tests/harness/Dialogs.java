package org.primed.ui.tests.harness;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** Works modal dialogs, whose opening blocks the test until they close. */
public final class Dialogs {
    private static final int POLL_MILLIS = 50;

    private final String title;
    private final Consumer<Shell> answer;
    private boolean finished;
    private Optional<Throwable> failure = Optional.empty();

    private Dialogs(String title, Consumer<Shell> answer) {
        this.title = title;
        this.answer = answer;
    }

    /** Runs {@code trigger}, and {@code answer} once a dialog with this title shows. The answer should close it. */
    public static void answering(String title, Runnable trigger, Consumer<Shell> answer) {
        var watch = new Dialogs(title, answer);
        Display.getCurrent().timerExec(POLL_MILLIS, watch::poll);
        try {
            trigger.run();
            Ui.waitUntil("the dialog '" + title + "' opened", () -> watch.finished);
        } finally {
            watch.finished = true;
        }
        if (watch.failure.isPresent()) {
            throw new AssertionError("In the dialog '" + title + "': " + watch.failure.get(), watch.failure.get());
        }
    }

    public static Optional<Shell> titled(String title) {
        return Arrays.stream(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title)).findFirst();
    }

    private void poll() {
        if (!finished) {
            titled(title).ifPresentOrElse(this::work, () -> Display.getCurrent().timerExec(POLL_MILLIS, this::poll));
        }
    }

    private void work(Shell dialog) {
        try {
            answer.accept(dialog);
        } catch (AssertionError | RuntimeException e) {
            failure = Optional.of(e);
        } finally {
            finished = true;
            if (!dialog.isDisposed()) {
                dialog.close();
            }
        }
    }
}
