package org.primed.ui.tests.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.assist.CodeAction;
import org.primed.assist.CodeActions;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Menus;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class ProofCommandsTest {
    private ProofEditor mutex;

    @BeforeEach
    void openModule() {
        mutex = ProofEditor.open();
    }

    @Test
    void theKeysAreBoundInTheEditor() throws Exception {
        IBindingService bindings = Ui.window().getService(IBindingService.class);
        for (var key : Map.of("D", "decompose", "R", "renumber", "T", "test", "F", "focus", "1", "fold").entrySet()) {
            KeySequence keys = KeySequence.getInstance("M1+G M1+" + key.getKey());
            Ui.waitUntil(keys + " was bound", () -> bindings.getPerfectMatch(keys) != null);
            assertEquals("org.primed.ui.proof." + key.getValue(),
                    bindings.getPerfectMatch(keys).getParameterizedCommand().getId());
        }
        assertNull(bindings.getPerfectMatch(KeySequence.getInstance("M1+G")));
    }

    @Test
    void renumberingIsOneEdit() {
        String before = mutex.text();
        mutex.at("THEOREM Safety").choose("Renumber Proof");
        assertTrue(mutex.text().contains("<1>4. QED\n  BY <1>1, <1>2, PTL"), mutex.text());
        Ui.command("org.eclipse.ui.edit.undo");
        assertEquals(before, mutex.text());
    }

    @Test
    void proofsFoldToALevelAndAroundAStep() {
        Menus.choose(Menus.bar(), "Proof", "Fold to Level", "Level 1");
        assertEquals(List.of("<1>2.", "<1>5.", "<1>7.", "<1>9."), shownProofLines());
        Menus.choose(Menus.bar(), "Proof", "Fold to Level", "Theorems Only");
        assertEquals(List.of(), shownProofLines());
        Menus.choose(Menus.bar(), "Proof", "Unfold All Proofs");
        assertEquals(10, shownProofLines().size());
        mutex.at("<1>7.").choose("Focus on Step");
        assertEquals(List.of("<1>2.", "<1>5.", "<1>7.", "<2>1.", "<2>2.", "<1>9."), shownProofLines());
    }

    @Test
    void theObligationViewFollowsTheCursorAndTheText() {
        Menus.choose(Menus.bar(), "Proof", "Show Obligation");
        Composite view = Ui.view("org.primed.ui.proof.obligation");
        ProofEditor.await(view, "Put the cursor in a theorem");
        Ui.page().activate(mutex.editor().part());
        mutex.at("<2>2.");
        ProofEditor.await(view, "Goal of <2>2\nExclusion");
        ProofEditor.await(view, "<2>1  Inv");
        mutex.replace("PROVE Exclusion", "PROVE TypeOK");
        ProofEditor.await(view, "Goal of <2>2\nTypeOK");
        Ui.page().hideView(Ui.page().findView("org.primed.ui.proof.obligation"));
    }

    @Test
    void theOutlineMarksAStepWithoutAProof() {
        Tree outline = Widgets.find(Ui.view(IPageLayout.ID_OUTLINE), Tree.class);
        mutex.replace("  BY DEF Inv\n", "");
        Ui.waitUntil("the step was marked", () -> {
            Arrays.stream(outline.getItems()).forEach(item -> {
                Event event = new Event();
                event.item = item;
                outline.notifyListeners(SWT.Expand, event);
                item.setExpanded(true);
            });
            return Widgets.rows(outline).stream().anyMatch(row -> row.contains("<1>5") && row.contains("[no proof]"));
        });
        assertFalse(Widgets.rows(outline).stream().anyMatch(row -> row.contains("<1>2") && row.contains("[no proof]")));
    }

    @Test
    void aStepIsTestedOnTheChosenModel() {
        mutex.at("<1>5.").test(dialog -> {
            ProofEditor.await(dialog, "The step is false");
            ProofEditor.await(dialog, "pc' = (a :> \"inside\" @@ b :> \"inside\")");
            Widgets.choose(Widgets.find(dialog, Combo.class), 1);
            ProofEditor.await(dialog, "There is no counterexample in this model. That is not a proof.");
        });
    }

    @Test
    void decompositionsAreCodeActions() {
        int caret = mutex.at("<1>2.").editor().caret();
        List<CodeAction> actions = CodeActions.at(mutex.editor().snapshot(), caret, caret);
        assertEquals(List.of("Decompose proof: a step for each conjunct", "Decompose proof: SUFFICES ASSUME ... PROVE",
                "Renumber proof"), actions.stream().map(CodeAction::title).toList());
        mutex.editor().apply(actions.getFirst().edits());
        assertTrue(mutex.text().contains("  <2>1. TypeOK\n    BY DEF Init, Inv"), mutex.text());
    }

    private List<String> shownProofLines() {
        return mutex.widget().getText().lines().map(line -> line.strip().split(" ")[0])
                .filter(word -> word.matches("<\\d>.*|BY|OBVIOUS")).toList();
    }
}
