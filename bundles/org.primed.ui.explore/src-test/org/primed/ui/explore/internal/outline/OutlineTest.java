package org.primed.ui.explore.internal.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primed.ui.explore.internal.Samples.action;
import static org.primed.ui.explore.internal.Samples.set;
import static org.primed.ui.explore.internal.Samples.state;
import static org.primed.ui.explore.internal.Samples.trace;
import static org.primed.ui.explore.internal.Samples.value;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.primed.checker.Inspector.Result;
import org.primed.checker.State;
import org.primed.checker.Trace;

class OutlineTest {
    private static final List<State> STATES =
            List.of(state("n", 0, "s", set()), state("n", 0, "s", set("apple")), state("n", 1, "s", set("apple")));

    private final Outline outline = of(new Trace.Ending.Open(), STATES);

    private static Outline of(Trace.Ending ending, List<State> states) {
        return new Outline(trace(ending, states), "Start", Filter.NONE);
    }

    private static List<String> rows(Outline outline) {
        return IntStream.range(0, outline.size()).mapToObj(outline::row).map(Row::text).toList();
    }

    @Test
    void listsEachStateWithItsVariables() {
        assertEquals(List.of("1: Start", "  n = 0", "  s = {}", "2: Next", "  n = 0", "  s = {\"apple\"} (changed)",
                "3: Next", "  n = 1 (changed)", "  s = {\"apple\"}"), rows(outline));
    }

    @Test
    void filtersKeepTheFirstStateWhole() {
        outline.setFilter(Filter.NONE.withChangedOnly(true));
        assertEquals(List.of("1: Start", "  n = 0", "  s = {}", "2: Next", "  s = {\"apple\"} (changed)", "3: Next",
                "  n = 1 (changed)"), rows(outline));
        outline.setFilter(Filter.NONE.withChangedOnly(true).withHidden("s", true));
        assertEquals(List.of("1: Start", "  n = 0", "2: Next", "3: Next", "  n = 1 (changed)"), rows(outline));
        assertEquals("", outline.summary(1));
    }

    @Test
    void openingAValueMovesTheLaterStates() {
        outline.setOpen(outline.row(5), true);
        assertEquals(List.of("    \"apple\" (added)", "3: Next"), rows(outline).subList(6, 8));
        assertEquals(List.of(5, 3, 3), List.of(outline.parentOf(6), outline.parentOf(5), outline.parentOf(3)));
        outline.setOpen(outline.row(3), false);
        assertEquals(4, outline.rowOf(2));
    }

    @Test
    void aLassoAndStutteringEndInARowOfTheirOwn() {
        assertEquals("Back to state 2: Undo", rows(of(new Trace.Ending.Loop(1, action("Undo")), STATES)).getLast());
        assertEquals("Stuttering: stays in state 3 for ever",
                rows(of(new Trace.Ending.Stuttering(), STATES)).getLast());
    }

    @Test
    void traceExpressionsComeFirst() {
        outline.setDerived(List.of(new Derived("d",
                List.of(new Result.Absent(), new Result.Known(value(5)), new Result.Failed("No value.")))));
        assertEquals(List.of("1: Start", "  n = 0", "  s = {}", "2: Next", "  d = 5"), rows(outline).subList(0, 5));
        assertEquals("  d: No value.", outline.row(outline.rowOf(2) + 1).text());
    }

    @Test
    void searchOpensClosedStatesAndWrapsAround() {
        outline.setAllOpen(false);
        assertEquals(3, outline.find("APPLE", 0));
        assertEquals(6, outline.find("apple", 4));
        assertEquals(3, outline.find("apple", 7));
        assertEquals(-1, outline.find("changed", 0));
    }

    @Test
    void anEmptyTraceHasNoRows() {
        Outline empty = of(new Trace.Ending.Stuttering(), List.of());
        assertEquals(List.of(), rows(empty));
        assertEquals(-1, empty.find("x", 0));
    }

    @Test
    void aLongTraceStartsWithARowForEachState() {
        Outline lengthy = of(new Trace.Ending.Open(),
                IntStream.range(0, 100_000).mapToObj(n -> state("n", n)).toList());
        assertEquals(100_001, lengthy.size());
        assertEquals("70001: Next", lengthy.row(70_000).text());
        assertEquals("n = 70000", lengthy.summary(70_000));
        assertEquals(98_766, lengthy.find("n = 98765", 0));
    }
}
