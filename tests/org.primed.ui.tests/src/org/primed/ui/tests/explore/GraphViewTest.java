package org.primed.ui.tests.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Menus;
import org.primed.ui.tests.harness.Traces;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class GraphViewTest {
    static final String VIEW = "org.primed.ui.explore.graph";

    private static final String CONFIG = "INIT Init NEXT Next INVARIANT Small";

    static void waitForStatus(String status) {
        Composite view = Ui.view(VIEW);
        Ui.waitFor(status, () -> Widgets.text(view));
    }

    private static Canvas canvas() {
        return Widgets.find(Ui.view(VIEW), Canvas.class);
    }

    @Test
    void recordsTheGraphThatARunDidNot() {
        SampleRun.spinLock().show();
        Widgets.click(Ui.view(VIEW), "Record the State Graph");
        waitForStatus("8 states, 14 transitions.");
        assertTrue(Menus.labels(canvas().getMenu())
                .containsAll(List.of("Export as SVG...", "Export as PNG...", "Export as DOT...")));
    }

    @Test
    void theSelectionIsLinkedWithTheTraceBothWays() {
        SampleRun.of("Init == n = 0\nNext == n' = n + 1\nSmall == n < 3", CONFIG).recordingGraph().show();
        waitForStatus("4 states, 3 transitions.");
        Widgets.select(Traces.table(), 2);
        Widgets.press(canvas(), SWT.ARROW_DOWN);
        assertEquals("3: Next", Traces.table().getSelection()[0].getText());
    }

    @Test
    void aLargeGraphShowsANeighbourhoodThatExpands() {
        SampleRun.of("Init == n = 1\nNext == n < 500 /\\ n' \\in {2 * n, 2 * n + 1}\nSmall == n # 5", CONFIG
                + " CHECK_DEADLOCK FALSE").recordingGraph().continuing().show();
        waitForStatus("3 of 999 states. Click for more.");
        Widgets.press(canvas(), SWT.CR);
        waitForStatus("5 of 999 states. Click for more.");
    }
}
