package org.primed.ui.tests.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.checker.Value;
import org.primed.checker.Violation;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Menus;
import org.primed.ui.tests.harness.Traces;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class TraceViewTest {
    private static final String CONFIG = "INIT Init NEXT Next INVARIANT Small";
    private static final String GROWING = """
            VARIABLE seen
            Init == n = 0 /\\ seen = {}
            Count == n < 3 /\\ n \\in seen /\\ n' = n + 1 /\\ UNCHANGED seen
            Note == seen' = seen \\cup {n} /\\ UNCHANGED n
            Next == Count \\/ Note
            Small == n < 9 /\\ \\A i \\in seen : i < 1
            """;

    private static String selectedText() {
        return ((ITextSelection) Ui.page().getActiveEditor().getSite().getSelectionProvider().getSelection()).getText();
    }

    @Test
    void marksChangesOpensValuesAndFilters() {
        SampleRun.of(GROWING, CONFIG).show();
        Table table = Traces.table();
        assertEquals(List.of("{}", "{0} (changed)", "{0}", "{0, 1} (changed)"), Traces.valuesOf("seen"));

        Widgets.select(table, 11);
        Widgets.press(table, SWT.ARROW_RIGHT);
        assertEquals(List.of("    0", "    1 (added)"), Traces.rows().subList(12, 14));

        Widgets.select(table, 2);
        Menus.choose(table.getMenu(), "Hide seen");
        Widgets.clickTool(Traces.view(), "Changed Variables Only");
        assertEquals(List.of("1: Initial state", "  n = 0", "2: Note", "3: Count", "  n = 1 (changed)", "4: Note"),
                Traces.rows());
    }

    @Test
    void searchFindsAValueInAClosedState() {
        SampleRun.of(GROWING, CONFIG).show();
        Widgets.clickTool(Traces.view(), "Collapse All");
        Widgets.enter(Widgets.find(Traces.view(), Text.class), "0, 1");
        assertEquals("  seen = {0, 1} (changed)", Traces.table().getSelection()[0].getText());
    }

    @Test
    void aDoubleClickGoesToTheAction() {
        SampleRun.of(GROWING, CONFIG).show();
        Widgets.doubleClick(Traces.table(), 3);
        assertEquals("seen' = seen \\cup {n} /\\ UNCHANGED n", selectedText());
    }

    @Test
    void aStateCanBeCopiedAndRunFrom() {
        SampleRun run = SampleRun.of(GROWING, CONFIG).show();
        Widgets.select(Traces.table(), 7);
        Menus.choose(Traces.table().getMenu(), "Copy State as TLA+");
        var clipboard = new Clipboard(Ui.shell().getDisplay());
        assertEquals("/\\ n = 1\n/\\ seen = {0}", ((String) clipboard.getContents(TextTransfer.getInstance())).strip());
        clipboard.dispose();
        Menus.choose(Traces.table().getMenu(), "Start a Run from This State");
        assertEquals(new Value.Int(1), run.startedFrom.getFirst().values().getFirst());
    }

    @Test
    void traceExpressionsAreEvaluatedSavedAndRemoved() {
        SampleRun run = SampleRun.of(GROWING, CONFIG).show();
        Traces.addExpression("size == Cardinality(seen) + 10 * _TEPosition");
        Traces.addExpression("n' - n");
        Ui.waitFor(List.of("0", "1 (changed)", "0 (changed)"), () -> Traces.valuesOf("n' - n"));
        assertEquals(List.of("10", "21 (changed)", "31 (changed)", "42 (changed)"), Traces.valuesOf("size"));

        Traces.addExpression("sene");
        Ui.waitUntil("the error showed", () -> Widgets.text(Traces.tab("Trace Expressions")).contains("`sene`"));
        Widgets.select(Widgets.find(Traces.tab("Trace Expressions"), Table.class), 0);
        Widgets.click(Traces.view(), "Remove");
        Ui.waitFor(List.of(), () -> Traces.valuesOf("size"));
        assertEquals(List.of("n' - n", "sene"), run.traceExpressions());
    }

    @Test
    void whyNamesTheFalseConjunctAndTheQuantifiedValue() {
        SampleRun.of(GROWING, CONFIG).show();
        Tree why = (Tree) Traces.tab("Why?");
        Ui.waitUntil("the explanation showed",
                () -> Widgets.rows(why).stream().map(String::strip).toList().containsAll(List.of("i = 1", "i < 1")));
    }

    @Test
    void anEvaluationErrorListsTheNestedExpressions() {
        SampleRun.of("Init == n = 1\nNext == n' = (1 \\div n) - 1", "INIT Init NEXT Next").show();
        Tree why = (Tree) Traces.tab("Why?");
        Widgets.doubleClick(why.getItem(why.getItemCount() - 1));
        assertEquals("1 \\div n", selectedText());
    }

    @Test
    void aLassoAndStutteringAreShownAsSuch() {
        String spec = """
                Init == n = 0
                Next == n' = IF n = 2 THEN 1 ELSE n + 1
                Unfair == Init /\\ [][Next]_n
                Fair == Unfair /\\ WF_n(Next)
                Starts == <>(n = 1)
                Ends == <>(n = 3)
                """;
        SampleRun.of(spec, "SPECIFICATION Fair PROPERTY Ends").show();
        assertEquals(List.of("1: Initial state", "2: Next", "3: Next", "Back to state 2: Next"), Traces.headings());
        SampleRun.of(spec, "SPECIFICATION Unfair PROPERTY Starts").show();
        assertEquals(List.of("1: Initial state", "Stuttering: stays in state 1 for ever"), Traces.headings());
    }

    @Test
    void eachViolationOfAContinuedRunCanBeChosen() {
        SampleRun run = SampleRun.of("Init == n = 0\nNext == n' = (n + 1) % 4\nSmall == n < 1", CONFIG).continuing();
        List<Violation> violations = run.check();
        run.show(violations.subList(0, 2));
        Combo choice = Widgets.find(Traces.view(), Combo.class);
        Widgets.choose(choice, 1);
        run.show(violations);
        assertEquals(List.of(3, 1, 3),
                List.of(choice.getItemCount(), choice.getSelectionIndex(), Traces.headings().size()));
    }

    @Test
    void aTraceOutlivesItsModel() {
        SampleRun run = SampleRun.of(GROWING, CONFIG);
        List<Violation> violations = run.check();
        run.loseModel();
        run.show(violations);
        assertEquals(4, Traces.headings().size());
        assertTrue(Widgets.rows((Tree) Traces.tab("Why?")).getFirst().startsWith("The spec has changed"));
    }

    @Test
    void aTraceOfAHundredThousandStatesOpensAtItsEnd() {
        SampleRun.of("Init == n = 1\nNext == n' = n + 1\nSmall == n < 100000", CONFIG).show();
        Table table = Traces.table();
        assertEquals("100000: Next", table.getSelection()[0].getText());
        Ui.waitUntil("the end showed", () -> table.getTopIndex() > 99_900);
        Widgets.enter(Widgets.find(Traces.view(), Text.class), "n = 54321");
        assertEquals(54_321, table.getSelectionIndex());

        Widgets.clickTool(Traces.view(), "Expand All");
        Widgets.clickTool(Traces.view(), "Collapse All");
        assertEquals(List.of(100_000, 54_320),
                List.of(Traces.table().getItemCount(), Traces.table().getSelectionIndex()));
        SampleRun.of(GROWING, CONFIG).show();
        assertEquals(4, Traces.headings().size());
    }
}
