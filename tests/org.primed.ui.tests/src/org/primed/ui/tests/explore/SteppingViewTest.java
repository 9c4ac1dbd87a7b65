package org.primed.ui.tests.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Menus;
import org.primed.ui.tests.harness.Traces;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class SteppingViewTest {
    static final String VIEW = "org.primed.ui.explore.stepping";

    static Table choices() {
        return Widgets.find(Ui.view(VIEW), Table.class, table -> table.getHeaderVisible() && table.getItemCount() > 0);
    }

    @Test
    void takesStepsFromAnInitialStateAndGoesBack() {
        SampleRun.spinLock().show(List.of());
        Widgets.doubleClick(choices(), 0);
        List<String> first = List.of("Request(a) | pc[a] = \"wait\"", "Request(b) | pc[b] = \"wait\"");
        assertEquals(first, Widgets.rows(choices()));

        Widgets.doubleClick(choices(), 1);
        assertEquals(List.of("Acquire(b) | pc[b] = \"hold\", locked = TRUE", "Request(a) | pc[a] = \"wait\""),
                Widgets.rows(choices()).stream().sorted().toList());
        assertEquals(List.of("1: Start", "2: Request(b)"),
                Widgets.rows(Widgets.find(Ui.view(VIEW), Table.class)).subList(0, 2));

        Widgets.press(choices(), SWT.BS);
        assertEquals(first, Widgets.rows(choices()));
    }

    @Test
    void stepsOnFromAStateOfTheTrace() {
        SampleRun.of("Init == n = 0\nNext == n' = n + 1\nSmall == n < 2", "INIT Init NEXT Next INVARIANT Small").show();
        Widgets.select(Traces.table(), 2);
        Menus.choose(Traces.table().getMenu(), "Step from This State");
        assertEquals(List.of("Next | n = 2"), Widgets.rows(choices()));
        Widgets.doubleClick(choices(), 0);
        assertEquals(List.of("Next | n = 3"), Widgets.rows(choices()));
        assertTrue(Widgets.text(Ui.view(VIEW)).contains("Small is false here."));
    }
}
