package org.primed.ui.explore.internal.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primed.ui.explore.internal.Samples.action;
import static org.primed.ui.explore.internal.Samples.state;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.primed.checker.CheckEvent.StateFound;
import org.primed.checker.CheckEvent.TransitionFound;
import org.primed.checker.Trace;
import org.primed.ui.explore.StateGraph;
import org.primed.ui.explore.internal.space.StateSpace.Arc;

class StateSpaceTest {
    @Test
    void marksTheStepsOfALasso() {
        var space = new StateSpace(Graphs.counter(4).snapshot(),
                Graphs.upTo(2, new Trace.Ending.Loop(0, action("Reset(2)"))));
        assertEquals(List.of(new Arc(0, 1, "Next"), new Arc(1, 2, "Next"), new Arc(2, 0, "Reset(2)")),
                new Neighbourhood(space).arcs().stream().filter(space::isOnPath).toList());
        assertFalse(space.isOnPath(3));
        assertEquals(6, space.arcCount());
    }

    @Test
    void addsWhatTheRecordingLacksOfTheTrace() {
        var space = new StateSpace(Graphs.counter(2).snapshot(), Graphs.upTo(3, new Trace.Ending.Open()));
        assertEquals(3, space.numberOf(state("n", 3)));
        assertEquals(List.of(new Arc(2, 3, "Next")), space.entering(3));
    }

    @Test
    void coloursByActionAndDrawsARepeatedTransitionOnce() {
        StateGraph graph = Graphs.counter(3);
        graph.accept(new TransitionFound(0, -1, "Next"));
        var space = new StateSpace(graph.snapshot(), Trace.EMPTY);
        assertEquals(4, space.arcCount());
        assertEquals(space.colourOf(new Arc(1, 0, "Reset(1)")), space.colourOf(new Arc(2, 0, "Reset(2)")));
        assertNotEquals(space.colourOf(new Arc(0, 1, "Next")), space.colourOf(new Arc(2, 0, "Reset(2)")));
    }

    @Test
    void aHugeRecordingIsCutShortAndSaysSo() {
        var space = new StateSpace(Graphs.counter(50_010).snapshot(), Trace.EMPTY);
        assertEquals("20 of the first %,d states. Click for more.".formatted(50_000),
                new Neighbourhood(space).description());
    }

    @Test
    void dotHoldsEverythingAndKeepsSpecTextAsText() {
        var graph = new StateGraph();
        graph.accept(new StateFound(1, state("s", "a\"]; b\\"), true));
        graph.accept(new TransitionFound(1, 1, "Say(\"x\")"));
        String dot = Dot.of(new StateSpace(graph.snapshot(), Trace.EMPTY));
        assertTrue(dot.contains("0 [label=\"s = \\\"a\\\\\\\"]; b\\\\\\\\\\\"\\l\", fillcolor=\"#d9dce1\"];"), dot);
        assertTrue(dot.contains("0 -> 0 [label=\"Say(\\\"x\\\")\""), dot);
    }
}
