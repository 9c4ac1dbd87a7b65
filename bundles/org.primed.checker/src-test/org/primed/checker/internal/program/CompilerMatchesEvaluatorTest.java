package org.primed.checker.internal.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.primed.checker.internal.value.Sequences;
import org.primed.checker.internal.value.Val;

/** Seeded random expressions and actions give the same in compiled code as in the reference evaluator. */
class CompilerMatchesEvaluatorTest {
    private static final int MODULES = Integer.getInteger("primed.randomModules", 12);
    private static final int DEFINITIONS = 60;
    private static final int STATES = 12;

    @Test
    void expressions() {
        compare(false);
    }

    @Test
    void actions() {
        compare(true);
    }

    @Test
    void codeLargerThanAMethod() {
        String sum = IntStream.range(0, 900).mapToObj(i -> "(n + " + i + ")")
                .collect(Collectors.joining(" + "));
        String guards = IntStream.range(0, 3000).mapToObj(i -> "n # " + (i + 9)).collect(Collectors.joining(" /\\ "));
        String items = IntStream.range(0, 2000).mapToObj(i -> "n + " + i)
                .collect(Collectors.joining(", "));
        String arms = IntStream.range(0, 500).mapToObj(i -> "n = " + (499 - i) + " -> " + i)
                .collect(Collectors.joining(" [] "));
        String choices = IntStream.range(0, 1500).mapToObj(i -> "(n < 2 /\\ n' = " + i + ")")
                .collect(Collectors.joining(" \\/ "));
        var values = new BothEngines("VARIABLE n\nA == <<" + sum + ", " + guards + ", Cardinality({" + items
                + "}), CASE " + arms + ">>", "", List.of("A"), false);
        Val[] state = {values.workspace.universe.integer(1)};
        assertEquals("<<405450, TRUE, 2000, 498>>", values.compiled(0, state));
        assertEquals(1500, Specs.check("VARIABLE n\nInit == n = 0\nNext == " + choices,
                "INIT Init NEXT Next CHECK_DEADLOCK FALSE").distinct());
    }

    private static void compare(boolean actions) {
        int defined = 0;
        for (int seed = 0; seed < MODULES; seed++) {
            defined += compareModule(new RandomTerms(seed), actions);
        }
        assertTrue(defined > MODULES * DEFINITIONS * STATES / 2, "Too few had a value: " + defined);
    }

    /** Returns how many evaluations had a value. Each state comes twice, the second time from the caches. */
    private static int compareModule(RandomTerms random, boolean actions) {
        List<String> bodies = Stream.generate(actions ? random::action : random::expression).limit(DEFINITIONS)
                .toList();
        List<String> names = IntStream.range(0, DEFINITIONS).mapToObj(i -> "D" + i).toList();
        var text = new StringBuilder(RandomTerms.DEFINITIONS);
        IntStream.range(0, DEFINITIONS).forEach(i -> text.append("D" + i + " == " + bodies.get(i) + "\n"));
        text.append(Stream.generate(random::state).limit(STATES)
                .collect(Collectors.joining(", ", "States == <<", ">>")));
        var engines = new BothEngines(text.toString(), "", names, actions);
        Val[] states = Sequences.items(new Surroundings(engines.workspace, null).evaluateDefinition("States"));
        int defined = 0;
        for (int round = 0; round < 2 * STATES; round++) {
            Val[] state = Sequences.items(states[round % STATES]);
            for (int i = 0; i < DEFINITIONS; i++) {
                String expected = engines.evaluated(i, state);
                String actual = engines.compiled(i, state);
                String where = bodies.get(i) + " in " + Arrays.toString(state);
                if (!expected.startsWith(BothEngines.ERROR)) {
                    assertEquals(expected, actual, where);
                    defined++;
                } else if (!bodies.get(i).contains("({x")) {
                    // Only membership in a filtered set skips work that might fail.
                    assertTrue(actual.startsWith(BothEngines.ERROR), where + " gave " + actual + ", not " + expected);
                }
            }
        }
        return defined;
    }
}
