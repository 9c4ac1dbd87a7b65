package org.primed.ui.tests.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class DecomposeTest {
    private ProofEditor mutex;

    @BeforeEach
    void openModule() {
        mutex = ProofEditor.open();
    }

    @Test
    void theButtonsWriteThePreviewAsOneEditOfUnsavedText() {
        mutex.replace("BY DEF Inv\n", "BY DEF Inv, TypeOK\n");
        String before = mutex.text();
        AtomicReference<String> preview = new AtomicReference<>();

        mutex.at("<1>5.").decompose(dialog -> {
            assertFalse(button(dialog, "←").isEnabled());
            ProofEditor.click(dialog, "=>", "/\\");
            assertEquals(List.of("Inv", "[Next]_vars", "Inv'"), ProofEditor.formulas(dialog).subList(0, 3));
            ProofEditor.click(dialog, "\\/", "\\E", "\\/");
            assertFalse(button(dialog, "P").isEnabled());
            preview.set(ProofEditor.formulas(dialog).getLast());
            Widgets.send(Widgets.find(dialog, Button.class, found -> found.getText().equals("P") && found.isEnabled()),
                    SWT.Selection, new Event());
        });

        assertEquals("""
                <2> SUFFICES ASSUME Inv,
                                    [Next]_vars
                             PROVE  Inv'
                  OBVIOUS
                <2>1. ASSUME NEW p \\in Procs,
                             Enter(p)
                      PROVE  Inv'
                  BY <2>1 DEF Inv, TypeOK
                <2>2. ASSUME NEW p \\in Procs,
                             Leave(p)
                      PROVE  Inv'
                  BY <2>2 DEF Inv, TypeOK
                <2>3. CASE UNCHANGED vars
                  BY <2>3 DEF Inv, TypeOK
                <2>4. QED
                  BY <2>1, <2>2, <2>3 DEF Next""", preview.get());
        assertEquals("<1>5. Inv /\\ [Next]_vars => Inv'\n" + preview.get().indent(2), mutex.between("<1>5.", "<1>7."));
        Ui.page().activate(mutex.editor().part());
        Ui.command("org.eclipse.ui.edit.undo");
        assertEquals(before, mutex.text());
    }

    @Test
    void theBackArrowUndoesAndTheTopButtonWritesSuffices() {
        mutex.at("<2>2.").decompose(dialog -> ProofEditor.click(dialog, "\\A", "=>", "←", "P"));

        assertEquals("""
                <2>2. QED
                    <3> SUFFICES ASSUME NEW p \\in Procs,
                                        NEW q \\in Procs
                                 PROVE  pc[p] = "inside" /\\ pc[q] = "inside" => p = q
                      BY DEF Exclusion
                    <3> QED
                """, mutex.between("<2>2.", "<1>9."));
    }

    @Test
    void optionsChangeThePreviewAndAreKept() {
        String before = mutex.text();
        mutex.at("<1>2.").decompose(dialog -> {
            ProofEditor.click(dialog, "=>");
            assertTrue(ProofEditor.formulas(dialog).getLast().startsWith("<2> SUFFICES ASSUME Init"));
            ProofEditor.click(dialog, "Use SUFFICES");
            assertTrue(ProofEditor.formulas(dialog).getLast().startsWith("<2>1. ASSUME Init"));
            ProofEditor.click(dialog, "Cancel");
        });
        assertEquals(before, mutex.text());

        mutex.decompose(dialog -> {
            boolean wasOn = button(dialog, "Use &SUFFICES").getSelection();
            ProofEditor.click(dialog, "Use SUFFICES", "=>", "/\\ P");
            assertFalse(wasOn);
        });
        assertTrue(mutex.text().contains("  <2>3. QED\n    BY <2>1, <2>2 DEF Inv\n<1>5."), mutex.text());
    }

    @Test
    void showContextOffersTheAssumptionsOfOtherSteps() {
        mutex.replace("ASSUME Inv PROVE", "ASSUME Next PROVE");
        mutex.at("<2>2.").decompose(dialog -> {
            assertEquals(List.of("Next", "Exclusion", ""), ProofEditor.formulas(dialog));
            ProofEditor.click(dialog, "Show Context");
            List<String> without = ProofEditor.formulas(dialog);
            ProofEditor.click(dialog, "Show Context");
            assertEquals(List.of("Exclusion", ""), without);
        });
    }

    @Test
    void oneClickWritesAnInvarianceProof() {
        mutex.at("THEOREM Spec").decompose(dialog -> ProofEditor.click(dialog, "Invariance Proof"));

        assertTrue(mutex.text().contains("  <1>1. Init => TypeOK\n  <1>2. TypeOK /\\ [Next]_vars => TypeOK'\n"));
        assertTrue(mutex.text().contains("  <1>3. QED\n    BY <1>1, <1>2, PTL DEF Spec\n===="), mutex.text());
    }

    @Test
    void whereItDoesNotApplyItSaysWhy() {
        mutex.at("<1>7.").decompose(message -> ProofEditor.await(message, "already has a proof with steps"));
    }

    @Test
    void theQuestionMarkOpensTheManual() {
        mutex.at("<1>5.").decompose(dialog -> {
            ProofEditor.click(dialog, "?");
            Ui.waitUntil("the page showed", () -> Arrays.stream(dialog.getDisplay().getShells())
                    .anyMatch(shell -> Widgets.text(shell).contains("Renumber Proof")));
        });
    }

    private static Button button(Shell dialog, String label) {
        return Widgets.find(dialog, Button.class, button -> button.getText().equals(label));
    }
}
