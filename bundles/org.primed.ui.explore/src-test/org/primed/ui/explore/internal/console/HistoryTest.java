package org.primed.ui.explore.internal.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest {
    @Test
    void goesBackWithoutRepeatsAndReturnsToTheDraft() {
        var history = new History();
        List.of("a", "b", "a").forEach(history::add);
        assertEquals(List.of("a", "b", "b", "a", "draft"), List.of(history.move(-1, "draft"), history.move(-1, "a"),
                history.move(-1, "b"), history.move(1, "b"), history.move(1, "a")));
    }
}
