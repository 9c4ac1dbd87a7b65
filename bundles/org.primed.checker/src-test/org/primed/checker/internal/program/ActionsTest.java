package org.primed.checker.internal.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.syntax.Range;

/** How actions are read: assignment, ENABLED, instances, overrides and composition. */
class ActionsTest {
    private static final String NEXT = "INIT Init NEXT Next CHECK_DEADLOCK FALSE ";

    @Test
    void argumentsArePassedByName() {
        assertEquals(3, Specs.check("""
                VARIABLE x
                Is(v, e) == v = e
                Grows(v) == v' > v
                Init == Is(x, 0)
                Next == x < 2 /\\ Is(x', x + 1) /\\ Grows(2 * x)
                """, NEXT).distinct());
    }

    @Test
    void aDefinitionThatReadsAPrimeIsNotSharedBetweenAssignments() {
        assertEquals(4, Specs.check("""
                VARIABLES x, y
                Init == LET twice == 2 * x IN x \\in {1, 2} /\\ y = twice
                Next == LET twice == 2 * x' IN x' \\in {3, 4} /\\ y' = twice /\\ twice > x'
                Inv == y = 2 * x
                """, NEXT + "INVARIANT Inv").distinct());
    }

    @Test
    void recursiveDefinitionsAssignVariables() {
        assertEquals(4, Specs.check("""
                VARIABLE x
                RECURSIVE Below(_, _), Above(_)
                Below(v, k) == k > 0 /\\ (v = k \\/ Below(v, k - 1))
                Above(k) == k < 5 /\\ (x' = k \\/ Above(k + 1))
                Init == Below(x, 2)
                Next == Above(x + 1)
                """, NEXT).distinct());
    }

    @Test
    void composedActionsSeeTheStateBetweenThem() {
        assertEquals(4, Specs.check("""
                VARIABLE x
                Init == x = 1
                Next == LET old == x IN old < 15 /\\ ((x' = old * 2) \\cdot (x' = old + 1))
                Odd == [][(x' = x * 2) \\cdot (x' = x + 1)]_x
                """, NEXT + "PROPERTY Odd").distinct());
    }

    @Test
    void enabledInAnInstanceIsAboutTheInstancesOwnVariables() {
        String spec = """
                ---- MODULE Abstract ----
                VARIABLE done
                Finish == ~done /\\ done' = TRUE
                Spec == ~done /\\ [][Finish]_done /\\ WF_done(Finish)
                ====
                VARIABLE x
                A == INSTANCE Abstract WITH done <- x = 2
                Step(limit) == x < limit /\\ x' = x + 1
                Good == x = 0 /\\ [][Step(2)]_x /\\ WF_x(Step(2))
                Stuck == x = 0 /\\ [][Step(1)]_x /\\ WF_x(Step(1))
                Refines == A!Spec
                """;
        assertEquals(3, Specs.check(spec, "SPECIFICATION Good PROPERTY Refines CHECK_DEADLOCK FALSE").distinct());
        assertEquals(Violation.Kind.TEMPORAL_PROPERTY,
                Specs.check(spec, "SPECIFICATION Stuck PROPERTY Refines CHECK_DEADLOCK FALSE").violation().kind());
    }

    @Test
    void anOverrideMayBeDefinedThroughAnInstanceOfWhatItReplaces() {
        assertEquals(3, Specs.check("""
                ---- MODULE Base ----
                Limit == 5
                Double == 2 * Limit
                ====
                B == INSTANCE Base
                VARIABLE x
                One == 1
                Init == x = 0
                Next == x < B!Double /\\ x' = x + 1
                """, NEXT + "CONSTANT Limit <- [Base]One").distinct());
    }

    @Test
    void aNameThatTwoExtendedModulesDeclareIsOneName() {
        assertEquals(3, Specs.check("""
                ---- MODULE Start ----
                CONSTANT N
                VARIABLE x
                Init == x = N
                ====
                ---- MODULE Go ----
                CONSTANT N
                VARIABLE x
                Next == x > 0 /\\ x <= N /\\ x' = x - 1
                ====
                ---- MODULE Both ----
                EXTENDS Start, Go
                ====
                CONSTANT N
                VARIABLE x
                INSTANCE Both
                """, NEXT + "CONSTANT N = 2").distinct());
    }

    @Test
    void aTraceNamesEachActionWithItsArguments() {
        Trace trace = Specs.check("""
                VARIABLES x, sent
                Send(to, k) == x = 0 /\\ x' = k /\\ sent' = {to}
                Take(who) == x' = x * 10 /\\ sent' = sent \\ {who}
                Init == x = 0 /\\ sent = {}
                Next == (\\E to \\in {"a", "b"}, k \\in 1..2 : Send(to, k)) \\/ \\E who \\in sent : Take(who)
                Inv == x # 20
                """, NEXT + "INVARIANT Inv").violation().trace();
        assertEquals(List.of("Send(\"a\",2)", "Take(\"a\")"),
                trace.steps().stream().skip(1).map(step -> step.action().label()).toList());
    }

    @Test
    void anErrorShowsItsTraceAndTheNestedExpressions() {
        Violation error = Specs.check("""
                VARIABLE x
                Share(k) == 1 + 6 \\div k
                Init == x = 2
                Next == x' = x - 1 /\\ Share(x) > 0
                """, NEXT).violation();
        assertEquals(Violation.Kind.EVALUATION, error.kind());
        assertEquals(3, error.trace().steps().size());
        List<String> places = error.places().stream().map(Range::text).toList();
        assertEquals(List.of("Share(x) > 0", "Share(x)", "1 + 6 \\div k", "6 \\div k"),
                places.subList(places.size() - 4, places.size()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        x' = 1                           | does not say what becomes of y
        y' = x' /\\ x' = 1               | `x'` is used before it is given a value
        x' = Nat /\\ y' = 1              | Cannot enumerate Nat
        x' \\in Int /\\ y' = 1           | Cannot enumerate Int
        ENABLED (x' > 0) /\\ FALSE       | `x'` is used before it is given a value
        """)
    void anActionThatCannotBeRunIsAnError(String next, String message) {
        Violation error = Specs.check("VARIABLES x, y\nInit == x = 0 /\\ y = 0\nNext == " + next, NEXT).violation();
        assertEquals(Violation.Kind.EVALUATION, error.kind());
        assertTrue(error.message().contains(message), error.message());
    }
}
