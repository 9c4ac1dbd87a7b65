package org.primed.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primed.syntax.CasesTest.source;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Unit;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
    private static final int LONG = 50_000;
    private static final int SMALL_STACK_BYTES = 256 << 10;

    /** What is repeated before and after an {@code x}. */
    static Stream<Arguments> nestings() {
        return Stream.of("(#)", "{#}", "<<#>>", "F(#)", "f[#]", "[a |-> #]", "[y \\in # |-> 1]", "{y \\in # : p}",
                "[f EXCEPT ![1] = #]", "IF a THEN b ELSE #", "LET a == # IN a", "\\A y : #", "CASE a -> #",
                "/\\ #", "~#", "#'", "#[1]", "[a]_#", "l :: #", "1 + (#)")
                .map(form -> Arguments.of((Object[]) form.split("#", -1)));
    }

    @ParameterizedTest
    @MethodSource("nestings")
    void nestingNearTheLimitParsesOnASmallStack(String before, String after) throws Exception {
        assertEquals(List.of(), parseNested(before, after, Parser.MAX_NESTING - 5).diagnostics());
    }

    @ParameterizedTest
    @MethodSource("nestings")
    void deeperNestingIsRefusedOnceAndTheNextUnitSurvives(String before, String after) throws Exception {
        Parsed<List<Unit>> parsed = parseNested(before, after, 20 * Parser.MAX_NESTING);
        assertEquals(List.of("limit"), codes(parsed));
        assertEquals("OperatorDefinition[B 1]", Sketch.of(parsed.tree().getLast()));
    }

    @Test
    void modulesProofsAndSequentsHaveTheSameLimit() {
        int depth = 5 * Parser.MAX_NESTING;
        for (String text : List.of("---- MODULE M ----\n".repeat(depth), "THEOREM t\n" + "<+> QED\n".repeat(depth),
                "THEOREM " + "ASSUME ".repeat(depth) + "a" + " PROVE b".repeat(depth))) {
            assertEquals(List.of("limit"), codes(Parser.units(source(text))));
        }
    }

    @Test
    void aLongChainIsOneNode() {
        Parsed<Expr> parsed = Parser.expression(source("-1" + " + -f[1]".repeat(LONG)));
        assertEquals(List.of(), parsed.diagnostics());
        assertEquals(LONG + 1, ((Expr.Infix) parsed.tree()).operands().size());
    }

    @Test
    void longListsAreFine() {
        for (String text : List.of("/\\ a\n".repeat(LONG), "{" + "1, ".repeat(LONG - 1) + "1}",
                "CASE a -> 1" + " [] a -> 1".repeat(LONG - 1))) {
            Parsed<Expr> parsed = Parser.expression(source(text));
            assertEquals(List.of(), parsed.diagnostics());
            assertEquals(LONG, parsed.tree().children().size());
        }
    }

    @Test
    void aLongChainOfConflictsMakesNoDeepTree() {
        Parsed<Expr> parsed = Parser.expression(source("a" + " = a".repeat(LONG)));
        assertTrue(parsed.hasErrors());
        assertTrue(parsed.tree().pathTo(0).size() <= Parser.MAX_NESTING);
    }

    @Test
    void errorsAreCapped() {
        List<String> codes = codes(Parser.units(source("A == )\n".repeat(LONG))));
        assertEquals(201, codes.size());
        assertEquals("limit", codes.getLast());
    }

    @Test
    void anEnormousNumberIsRefused() {
        assertEquals(List.of("limit"), codes(Parser.expression(source("9".repeat(LONG)))));
    }

    @Test
    void parsesRunSideBySide() {
        List<Case> cases = Case.in("recovery");
        IntStream.range(0, 500).parallel().mapToObj(i -> cases.get(i % cases.size()))
                .forEach(test -> assertEquals(test.expected(), CasesTest.units(test.input())));
    }

    private static Parsed<List<Unit>> parseNested(String before, String after, int depth) throws Exception {
        Source source = source("A == " + before.repeat(depth) + "x" + after.repeat(depth) + "\nB == 1");
        FutureTask<Parsed<List<Unit>>> parse = new FutureTask<>(() -> Parser.units(source));
        Thread.ofPlatform().stackSize(SMALL_STACK_BYTES).start(parse);
        return parse.get();
    }

    private static List<String> codes(Parsed<?> parsed) {
        return parsed.diagnostics().stream().map(Diagnostic::code).toList();
    }
}
