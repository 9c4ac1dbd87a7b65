package org.primed.ui.tests.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Traces;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class ConsoleViewTest {
    static final String VIEW = "org.primed.ui.explore.console";

    static String answerTo(String expression) {
        Composite view = Ui.view(VIEW);
        Widgets.enter(field(), expression);
        Ui.waitUntil("the console answered", () -> !lastLine(view).startsWith("> "));
        return lastLine(view);
    }

    private static Text field() {
        return Widgets.find(Ui.view(VIEW), Text.class);
    }

    private static String lastLine(Composite view) {
        return Widgets.find(view, StyledText.class).getText().lines().toList().getLast();
    }

    @BeforeEach
    void showATrace() {
        SampleRun.of("Init == n = 0\nNext == n' = n + 1\nSmall == n < 3", "INIT Init NEXT Next INVARIANT Small").show();
    }

    @Test
    void evaluatesInTheSelectedState() {
        assertEquals("<<3, FALSE>>", answerTo("<<n, Small>>"));
        Widgets.select(Traces.table(), 2);
        assertEquals("<<1, 2>>", answerTo("<<n, n'>>"));
        Widgets.press(field(), SWT.ARROW_UP);
        assertEquals("<<n, n'>>", field().getText());
    }

    @Test
    void keepsDefinitionsAndReportsErrors() {
        assertEquals("Twice is defined.", answerTo("Twice(x) == 2 * x"));
        assertTrue(answerTo("Twise(n)").contains("`Twise`"));
        assertEquals("6", answerTo("Twice(n)"));
    }

    @Test
    void anEndlessEvaluationCanBeStopped() {
        Widgets.enter(field(), "\\E a \\in 1..999999, b \\in 1..999999 : a + b = n - 3");
        Ui.waitUntil("it ran", ConsoleViewTest::isEvaluating);
        Widgets.press(field(), SWT.ESC);
        assertEquals("Stopped.", lastLine(Ui.view(VIEW)));
        Ui.waitUntil("its job ended", () -> !isEvaluating());
        assertEquals("3", answerTo("n"));
    }

    private static boolean isEvaluating() {
        return List.of(Job.getJobManager().find(null)).stream()
                .anyMatch(job -> job.getName().equals("Evaluating in the console") && job.getState() == Job.RUNNING);
    }
}
