package org.primed.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Dialogs;
import org.primed.ui.tests.harness.Traces;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class TranslateTest {
    private static final Map<String, String> FILES = Map.of("P.tla", Editing.module("P", """
            EXTENDS Naturals
            (* --algorithm P {
              variables n = 0;
              {
                First: n := n + 1;
                Second: n := n + 2;
              }
            } *)
            """));

    @Test
    void translatesWarnsWhenStaleAndJumpsBothWays() {
        Path file = Editing.open("P.tla", FILES).resolve("P.tla");
        Ui.waitUntil("the missing translation was marked", () -> !Editing.problems(file).isEmpty());
        Editing.command("translate");
        assertTrue(Editing.read(file).contains("n' = n + 2"));
        Ui.waitFor(List.of(), () -> Editing.problems(file));
        Editing.caretBefore("n := n + 2");
        Editing.command("counterpart");
        assertTrue(Editing.editor().selection().source().lineText(Editing.editor().selection().line())
                .contains("n' = n + 2"), Editing.place());
        Editing.command("counterpart");
        assertEquals(7, Editing.editor().selection().line());
        Editing.replace("n + 1", "n + 3");
        Editing.waitForProblem(file, "10: This is not the translation");
    }

    @Test
    void errorsAreShownAtThePlusCal() {
        Path file = Editing.open("P.tla", FILES).resolve("P.tla");
        Editing.replace("n + 2", "n + unknown");
        Editing.command("translate");
        Editing.waitForProblem(file, "7: `unknown` is not defined");
        Editing.replace("n + 1;", "n + 1");
        Editing.command("translate");
        assertEquals(6, Editing.editor().selection().line());
        assertTrue(Editing.editor().part().isDirty());
    }

    @Test
    void aStepOfATraceLeadsToItsLabel() {
        Editing.open("P.tla", Map.of("P.tla", FILES.get("P.tla").replace("====",
                "\\* BEGIN TRANSLATION\n\\* END TRANSLATION\nSmall == n < 2\n===="),
                "P.cfg", "SPECIFICATION Spec INVARIANT Small"));
        Editing.command("translate");
        Ui.command("org.primed.ui.model.run");
        Ui.waitUntil("the trace showed", () -> Traces.rows().contains("3: Second"));
        Widgets.doubleClick(Traces.table(), Traces.rows().indexOf("3: Second"));
        assertEquals("P.tla:7 Second", Editing.place());
    }

    @Test
    void asksBeforeDiscardingEditsByHand() {
        Editing.open("P.tla", FILES);
        Editing.command("translate");
        Editing.replace("n' = n + 2", "n' = 7");
        Dialogs.answering("Translate", () -> Editing.command("translate"), dialog -> Widgets.click(dialog, "Cancel"));
        assertTrue(Editing.text().contains("n' = 7"));
        Dialogs.answering("Translate", () -> Editing.command("translate"),
                dialog -> Widgets.click(dialog, "Translate"));
        assertTrue(Editing.text().contains("n' = n + 2"));
    }

    @Test
    void translatesOnSaveWhenAskedTo() {
        Path file = Editing.open("P.tla", FILES).resolve("P.tla");
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.primed.ui.editor");
        preferences.putBoolean("translateOnSave", true);
        try {
            Editing.replace("n + 2", "n + 5");
            Ui.command(IWorkbenchCommandConstants.FILE_SAVE);
            assertTrue(Editing.read(file).contains("n' = n + 5"));
            assertFalse(Editing.editor().part().isDirty());
        } finally {
            preferences.remove("translateOnSave");
        }
    }
}
