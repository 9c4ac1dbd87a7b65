package org.primed.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.primed.syntax.CasesTest.source;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/** The ranges of nodes, the comments above them, and how a place is shown. */
class PlacesTest {
    @Test
    void rangesLeaveOutTheCommentsAround() {
        String text = "(* a *) LOCAL A == /\\ (* b *) WF_v(x ∪ y) \\* c\n";
        Unit unit = Parser.units(source(text)).tree().getFirst();
        assertEquals(List.of("LOCAL A == /\\ (* b *) WF_v(x ∪ y)", "/\\ (* b *) WF_v(x ∪ y)", "/\\ (* b *) WF_v(x ∪ y)",
                "WF_v(x ∪ y)", "x ∪ y", "∪"),
                unit.pathTo(text.indexOf('∪')).stream().map(node -> node.range().text()).toList());
    }

    @Test
    void aPartOfASourceKeepsItsColumns() {
        String text = "await /\\ a\n      /\\ b => c; skip";
        Parsed<Expr> parsed = Parser.expression(new Range(source(text), "await".length(), text.indexOf(';')));
        assertEquals("And[a (b => c)]", Sketch.of(List.of(parsed.tree()), parsed.diagnostics()));
    }

    @Test
    void stepsKnowTheirNames() {
        Unit.Theorem theorem = (Unit.Theorem) Parser.units(source("THEOREM t <2>a.. p <*> QED")).tree().getFirst();
        List<Step> steps = ((Proof.Steps) theorem.proof()).steps();
        assertEquals("<2>a", steps.getFirst().name());
        assertEquals("<2>a", steps.getFirst().number().range().text());
        assertNull(steps.getLast().name());
    }

    @Test
    void theCommentsJustAboveAUnitDescribeIt() {
        Parsed<List<Unit>> parsed = Parser.units(source("""
                \\* Too far above.

                (*************)
                (* One,      *)
                (*   two.    *)
                (*************)
                A == 1 \\* About A.
                B == 2
                \\* Three,
                \\* four.
                C == 3
                (* Five,
                   six. *)
                D == 4
                (**
                 * Seven.
                 *)
                E == 5
                """));
        assertEquals(List.of("One,\n  two.", "", "Three,\nfour.", "Five,\nsix.", "Seven."),
                parsed.tree().stream().map(parsed::commentBefore).toList());
    }

    @Test
    void aCaretFollowsTabs() {
        Source source = source("A == 1\r\n\tB == oops\r\n");
        assertEquals("M.tla:2:7: error: No\n    \tB == oops\n    \t     ^^^^",
                DiagnosticText.render(Diagnostic.error("test", new Range(source, 14, 18), "No")));
    }

    @Test
    void aLongLineIsCutAroundTheCaret() {
        Source source = source("a".repeat(500) + "X" + "b".repeat(500));
        assertEquals("    ..." + "a".repeat(80) + "X" + "b".repeat(79) + "...\n" + " ".repeat(87) + "^",
                DiagnosticText.excerpt(new Range(source, 500, 501)));
    }

    @Test
    void theEndOfAnEmptyTextCanBeShown() {
        assertEquals("M.tla:1:1: error: Expected an expression, but found the end of the text\n    \n    ^",
                DiagnosticText.render(Parser.expression(source("")).diagnostics().getFirst()));
    }
}
