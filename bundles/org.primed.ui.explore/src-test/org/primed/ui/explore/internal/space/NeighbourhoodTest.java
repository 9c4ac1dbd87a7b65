package org.primed.ui.explore.internal.space;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.primed.checker.Trace;

class NeighbourhoodTest {
    private static Neighbourhood of(int size) {
        return new Neighbourhood(new StateSpace(Graphs.counter(size).snapshot(),
                Graphs.upTo(2, new Trace.Ending.Open())));
    }

    @Test
    void aSmallGraphIsShownWhole() {
        Neighbourhood shown = of(Neighbourhood.MAX_STATES);
        assertEquals("300 states, 598 transitions.", shown.description());
        assertFalse(shown.expand(5));
    }

    @Test
    void aLargeOneStartsWithTheErrorPathAndGrows() {
        Neighbourhood shown = of(1000);
        assertEquals(List.of(0, 1, 2), shown.states());
        assertEquals(List.of(997, 0, 1), shown.states().stream().map(shown::hiddenNeighbours).toList());
        assertTrue(shown.expand(2));
        assertEquals(List.of(0, 1, 2, 3), shown.states());
        assertEquals(6, shown.arcs().size());
    }

    @Test
    void itNeverOutgrowsItsLimit() {
        Neighbourhood shown = of(1000);
        for (int click = 0; click < 40; click++) {
            assertTrue(shown.expand(0));
            assertTrue(shown.states().size() <= Neighbourhood.MAX_STATES && shown.states().contains(0));
        }
    }

    @Test
    void itMovesToAStateSelectedElsewhere() {
        Neighbourhood shown = of(1000);
        assertFalse(shown.include(1));
        assertTrue(shown.include(700));
        assertTrue(shown.states().containsAll(List.of(699, 700, 701)));
        assertEquals(Neighbourhood.GROWTH, shown.states().size());
    }
}
