package org.primed.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.model.Formula;
import org.primed.model.Part;
import org.primed.model.Setting;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Dialogs;
import org.primed.ui.tests.harness.Menus;
import org.primed.ui.tests.harness.Traces;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

/** Fills in a model's form, runs it, and reads the views. */
@ExtendWith(CleanWorkbench.class)
class ModelRunTest {
    private Models models;

    @BeforeEach
    void openFolder() {
        models = Models.create();
    }

    @Test
    void aNewModelPassesAndFlagsTheActionThatNeverFired() {
        ModelForm form = models.newModel("Counter.tla", "Small").awaitText("`N` needs a value.");
        form.type("constant 1", "4").follow("Add invariant").type("invariant 1", "TypeOK").awaitNoProblems();
        form.click("Run").awaitVerdict("No error found");
        assertEquals(List.of(5L, 6L, 5L, 0L),
                Stream.of("Depth", "States found", "Distinct", "Queued").map(form::figure).toList());
        assertTrue(form.rows("Progress").getFirst().endsWith("| 5 | 6 | 5 | 0"), form.rows("Progress").toString());
        assertEquals(List.of("Up | 4 | 4 | ", "Reset | 1 | 0 | ", "Jump | 0 | 0 | never"),
                form.rows("Coverage").subList(1, 4));
        form.awaitText("Never fired: Jump").awaitText("fingerprint collision");
        assertEquals(Models.checking(Models.counter(4), Part.INVARIANTS, "TypeOK"), models.saved("Small"));
    }

    @Test
    void aViolationShowsItsTraceWithATraceExpression() {
        ModelForm form = models.open("M", Models.counter(4));
        form.follow("Add invariant").type("invariant 1", "x < 1").toggle("Check invariant 1");
        form.follow("Add invariant").type("invariant 2", "x < 3").run("Invariant x < 3 is violated");
        form.awaitText("The trace has 4 states.");
        Ui.waitFor(4, () -> Traces.headings().size());
        Traces.addExpression("big == x + 700");
        Ui.waitFor(List.of("700", "701", "702", "703"),
                () -> Traces.valuesOf("big").stream().map(value -> value.split(" ")[0]).toList());
        assertEquals(List.of(Formula.enabled("big == x + 700")), models.saved("M").formulas(Part.TRACE_EXPRESSIONS));
        form.follow("Go to the formula");
        assertEquals("Overview", form.pageTitle());
        assertEquals("x < 3", form.named(StyledText.class, "invariant 2").getSelectionText());
    }

    @Test
    void aLivenessViolationShowsALasso() {
        ModelForm form = models.open("M", Models.counter(2)).follow("Add property").type("property 1", "<>[](x = 2)");
        form.run("Property <>[](x = 2) is violated");
        assertTrue(Traces.headings().getLast().toLowerCase(Locale.ROOT).contains("back to"), Traces.rows().toString());
    }

    @Test
    void aRunStartsFromAStateOfTheTrace() {
        ModelForm form = models.open("M", Models.checking(Models.bank(), Part.INVARIANTS, "NoOverdraft"));
        form.run("Invariant NoOverdraft is violated");
        int length = Traces.headings().size();
        Widgets.select(Traces.table(), Traces.rows().indexOf(Traces.headings().get(length - 2)));
        Menus.choose(Traces.table().getMenu(), "Start a Run from This State");
        form.awaitText("The trace has 2 states. The run started from a chosen state");
        Ui.waitFor(2, () -> Traces.headings().size());
    }

    @Test
    void anOverrideMakesTheModelFiniteAndSymmetryMakesItSmaller() {
        ModelForm form = models.newModel("Bank.tla", "M").choose("Kind of constant 1", "Model value set");
        form.type("constant 2", "1").run("An expression cannot be evaluated").page("Spec Options");
        Runnable choose = () -> Dialogs.answering("Add Override", () -> form.click("Add…"), list -> {
            new ModelForm(list).enter("Filter", "amou");
            assertEquals(List.of("Amounts | Bank"), new ModelForm(list).rows("Add Override"));
            Widgets.click(list, "OK");
        });
        Dialogs.answering("Override Amounts", choose, dialog -> new ModelForm(dialog).type("override 1", "{Fund}")
                .awaitText("`Fund` is not defined").type("override 1", "{Funds}").click("OK"));
        assertEquals(List.of("Amounts | {Funds}"), form.rows("Overrides"));
        form.type("state constraint", "balance >= 0").run("No error found");
        // Each of three clients is idle or approved, but not all are approved once the money is gone.
        assertEquals(8 + 7, form.figure("Distinct"));
        form.page("Overview").toggle("Symmetry of constant 1").choose("Type of constant 1", "Type C");
        Ui.command(ModelForm.RUN);
        // Now only the number of approved clients counts.
        Ui.waitFor(4L + 3, () -> form.awaitVerdict("No error found").figure("Distinct"));
        assertEquals(Setting.of("Clients", Setting.Kind.SYMMETRIC_MODEL_VALUES, "{C_c1, C_c2, C_c3}"),
                models.saved("M").settings(Part.CONSTANTS).getFirst());
    }

    @Test
    void withContinueEachViolationCanBeChosen() {
        ModelForm form = models.open("M", Models.checking(Models.counter(4), Part.INVARIANTS, "x # 1", "x # 3"));
        form.page("TLC Options").click("Continue after a violation").run("Invariant x # 1 is violated");
        assertEquals(List.of("Invariant x # 1 is violated | after 2 states",
                "Invariant x # 3 is violated | after 4 states"),
                form.rows("Findings"));
        Widgets.doubleClick(form.named(Table.class, "Findings"), 1);
        new ModelForm(Traces.view()).awaitText("x # 3");
    }

    @Test
    void aSimulationSaysWhatItCovered() {
        ModelForm form = models.open("M", Models.counter(4)).page("TLC Options").click("Simulation");
        form.enter("Number of behaviours", "20").enter("Length of a behaviour", "7").enter("Seed", "42");
        form.run("No error found in 20 behaviours").awaitText("Its seed was 42.");
    }

    @Test
    void printedOutputAndTheConstantExpressionShow() {
        ModelForm form = models.open("M", Models.counter(3)).page("Spec Options");
        form.type("additional definitions", "Twice(n) == 2 * n\nASSUME PrintT(<<\"N is\", N>>)").page("Results");
        form.type("constant expression", "{Twice(n) : n \\in 1..N}").click("Evaluate");
        Ui.waitFor("{2, 4, 6}", () -> form.named(StyledText.class, "Value").getText());
        form.run("No error found");
        assertEquals("<<\"N is\", 3>>", form.named(StyledText.class, "Printed output").getText());
    }

    @Test
    void theHeatMapMarksTheSpecUntilItIsTurnedOff() {
        ModelForm form = models.open("M", Models.counter(3)).run("No error found");
        form.click("Show as a heat map in the spec");
        Ui.waitUntil("the spec had the heat map", () -> heat().contains("never: Jump never fired"));
        assertTrue(heat().contains("hot: Up found 3 states, 3 new"), heat().toString());
        ITextEditor spec = (ITextEditor) Ui.page().getActiveEditor();
        models.open("M").click("Show as a heat map in the spec");
        Ui.page().activate(spec);
        Ui.waitFor(List.of(), ModelRunTest::heat);
    }

    private static List<String> heat() {
        ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
        var found = new ArrayList<String>();
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput()).getAnnotationIterator()
                .forEachRemaining(mark -> {
                    if (mark.getType().startsWith("org.primed.ui.model.heat.")) {
                        found.add(mark.getType().replaceFirst(".*\\.", "") + ": " + mark.getText());
                    }
                });
        return found;
    }
}
