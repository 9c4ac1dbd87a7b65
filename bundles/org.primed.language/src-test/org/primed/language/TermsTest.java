package org.primed.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;

class TermsTest {
    private static final String HEAD = "EXTENDS Integers\nCONSTANTS S, F(_)\nVARIABLES x, y\n";

    private static void assertTerm(String expected, String expression) {
        assertTerm(expected, "", expression);
    }

    private static void assertTerm(String expected, String units, String expression) {
        Specification specification = Workspace.valid(HEAD + units + "\nIt == " + expression);
        assertEquals(expected, TermText.of(Workspace.definition(specification, "It").body()));
    }

    @Test
    void chainsFoldToTheLeftExceptForJunctionsAndProducts() {
        assertTerm("-(-(1, 2), -.(3))", "1 - 2 - (-3)");
        assertTerm("AND(x, y, TRUE)", "x /\\ y /\\ TRUE");
        assertTerm("PRODUCT(S, S, PRODUCT(S, S))", "S \\X S \\X (S \\X S)");
        assertTerm("UNION(UNION(S, x), y)", "S \\cup x \\union y");
    }

    @Test
    void applicationHasOneArgument() {
        assertTerm("APPLY(APPLY(x, TUPLE(1, 2)), 'a')", "x[1, 2].a");
        assertTerm("EXCEPT x[(TUPLE(1, 2), 'a')=+(@, 1)]", "[x EXCEPT ![1, 2].a = @ + 1]");
    }

    @Test
    void theActionComesBeforeTheSubscript() {
        assertTerm("AND(WEAK_FAIRNESS(PRIME(y), x), ALWAYS(ACTION_OR_STUTTER(y, x)))", "WF_x(y') /\\ [][y]_x");
    }

    @Test
    void bindersKeepTheirGroups() {
        assertTerm("EXISTS[a, b]:S<[c, d]:x a", "\\E a, b \\in S, <<c, d>> \\in x : a");
        assertTerm("MAP[a]:FILTER[b]:S b F(a)", "{F(a) : a \\in {b \\in S : b}}");
    }

    @Test
    void operatorsArePassedByNameAndBuiltInOnesAsLambdas() {
        String twice = "Twice(G(_, _)) == G(1, 2)";
        assertTerm("Twice(&+)", twice, "Twice( + )");
        assertTerm("Twice(LAMBDA[_1, _2] UNION(_1, _2))", twice, "Twice(\\cup)");
    }

    @Test
    void eachAtBelongsToTheInnermostClause() {
        Term body = Workspace.definition(Workspace.valid(HEAD + "It == [x EXCEPT !.a = [@ EXCEPT ![@] = @]]"), "It")
                .body();
        Term.Update outer = ((Term.Except) body).updates().getFirst();
        Term.Update inner = ((Term.Except) outer.value()).updates().getFirst();
        assertSame(outer.at(), ((Term.Apply) inner.path().getFirst()).symbol());
        assertSame(inner.at(), ((Term.Apply) inner.value()).symbol());
    }

    @Test
    void aBodyRangeLeavesOutParentheses() {
        assertEquals("x + 1",
                Workspace.definition(Workspace.valid(HEAD + "It == (x + 1)"), "It").body().range().text());
    }

    @Test
    void positionsSelectOperandsAsWritten() {
        assertTerm("AND(1, 2)", "D == 1 /\\ 2 /\\ 3", "D!1");
        assertTerm("AND(1, 2)", "D == (1) /\\ 2 /\\ 3", "D!<<");
        assertTerm("3", "D == /\\ 1\n     /\\ 2\n     /\\ 3", "D!3");
        assertTerm("x", "D == WF_x(y')", "D!1");
        assertTerm("TUPLE(2, 3)", "D == CASE 1 -> 2 [] OTHER -> 3", "<<D!1!2, D!2!>> >>");
        assertTerm("5", "THEOREM T == ASSUME 5, NEW a PROVE a", "T!1");
    }

    @Test
    void parametersAndBoundNamesOfASelectionBecomeParameters() {
        String units = "D(a) == \\A b \\in S : here(b) :: a + b";
        assertTerm("LET[D(x)!(y)[a, b] == +(a, b)] D(x)!(y)(x, y)", units, "D(x)!(y)");
        assertTerm("Two(LAMBDA[a, b] +(a, b))", units + "\nTwo(G(_, _)) == 0", "Two(D!here)");
    }

    @Test
    void aSelectionKeepsTheLetsThatItPassesWithTheNewParameters() {
        Specification specification = Workspace.valid(
                HEAD + "D == \\A b \\in S : LET c == b IN c + 1\nIt == D!(2)!1!1");
        Symbol.Definition outer = ((Term.Let) Workspace.definition(specification, "It").body()).definitions().get(0);
        Term.Let inner = (Term.Let) outer.body();
        assertSame(inner.definitions().getFirst(), ((Term.Apply) inner.body()).symbol());
        assertSame(outer.parameters().getFirst(), ((Term.Apply) inner.definitions().getFirst().body()).symbol());
    }

    @Test
    void aSelectionFromAnInstanceLeavesItsArgumentsOutside() {
        assertTerm("LET[I(x)!D(y)!2[p, q] == [c<-p] +(c, q)] I(x)!D(y)!2(x, y)",
                "---- MODULE N ----\nCONSTANT c\nD(q) == 1 = c + q\n====\nI(p) == INSTANCE N WITH c <- p",
                "I(x)!D(y)!2");
    }

    @Test
    void aSelectionCopiesAnInstanceOfALet() {
        assertTerm("LET[D!(7)!1[b] == LET[I!E == [c<-b] E] I!E] D!(7)!1(7)",
                "---- MODULE N ----\nCONSTANT c\nE == c\n====\n"
                        + "D == \\E b \\in S : LET I == INSTANCE N WITH c <- b IN I!E", "D!(7)!1");
    }
}
