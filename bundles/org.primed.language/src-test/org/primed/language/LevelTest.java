package org.primed.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.primed.language.term.Level;
import org.primed.language.term.Term;

class LevelTest {
    private static void assertLevel(Level expected, String units) {
        assertEquals(expected, Workspace.definition(Workspace.valid("VARIABLE v\n" + units), "It").level());
    }

    @Test
    void onlyTheArgumentsThatAreUsedCount() {
        assertLevel(Level.CONSTANT, "First(a, b) == a\nIt == First(1, v')");
        assertLevel(Level.ACTION, "First(a, b) == a\nIt == First(v', 1)");
        assertLevel(Level.STATE, "Can(a) == ENABLED a\nIt == Can(v')");
    }

    @Test
    void aPassedOperatorCounts() {
        assertLevel(Level.STATE, "Call(F(_)) == F(1)\nIt == Call(LAMBDA a : v)");
    }

    @Test
    void anUnusedLetDefinitionDoesNotCount() {
        assertLevel(Level.CONSTANT, "It == LET a == v' IN 1");
    }

    @Test
    void mutualRecursionReachesAFixedPoint() {
        assertLevel(Level.STATE, "RECURSIVE It(_), B(_), C(_)\nIt(n) == B(n)\nB(n) == C(n)\nC(n) == <<v, It(n)>>");
    }

    @Test
    void aDefinitionInsideARecursiveFunctionHasTheLevelOfTheFunction() {
        Specification specification = Workspace.valid("VARIABLE v\nf[n \\in {}] == LET rest == f[n] IN <<rest, v>>");
        Term.Let let = (Term.Let) ((Term.Binding) Workspace.definition(specification, "f").body()).body();
        assertEquals(Level.STATE, let.definitions().getFirst().level());
    }

    @Test
    void subscriptsAndTemporalQuantifiersSetTheLevel() {
        assertLevel(Level.ACTION, "It == [TRUE]_<<>>");
        assertLevel(Level.TEMPORAL, "It == \\EE w : TRUE");
    }
}
