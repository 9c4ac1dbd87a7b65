package org.primed.ui.model.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.primed.checker.CheckEvent.ActionCount;
import org.primed.checker.CheckEvent.Coverage;
import org.primed.checker.CheckEvent.ExpressionCount;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

class HeatMapTest {
    private final Source source =
            new Source("M.tla", null, "A == /\\ guard\r\n     /\\ effect\r\nB == rare\r\nC == dead");

    @Test
    void actionsAreColouredLineByLineAgainstTheBusiest() {
        var actions = List.of(new ActionCount("A", range("/\\ guard", "effect"), 100, 7),
                new ActionCount("B", range("rare", "rare"), 1, 1), new ActionCount("C", range("dead", "dead"), 0, 0));
        assertEquals(List.of("HOT /\\ guard: A found 100 states, 7 new", "HOT /\\ effect: A found 100 states, 7 new",
                "COOL rare: B found 1 state, 1 new", "NEVER dead: C never fired"), describe(actions, List.of()));
    }

    @Test
    void theInnermostExpressionGivesTheHeat() {
        var expressions = List.of(new ExpressionCount(range("effect", "effect"), 0),
                new ExpressionCount(range("/\\ guard", "effect"), 40));
        assertEquals(List.of("HOT /\\ guard: Evaluated 40 times", "HOT /\\: Evaluated 40 times",
                "NEVER effect: Never evaluated"), describe(List.of(), expressions));
    }

    @Test
    void anActionThatFiredForOneArgumentHasFired() {
        var counts = List.of(new ActionCount("B", range("rare", "rare"), 0, 0),
                new ActionCount("B", range("rare", "rare"), 4, 2));
        assertEquals(List.of(new ActionRow("B", range("rare", "rare"), 4, 2, 1)), ActionRow.of(counts));
    }

    private Range range(String from, String to) {
        return new Range(source, source.text().indexOf(from), source.text().indexOf(to) + to.length());
    }

    private static List<String> describe(List<ActionCount> actions, List<ExpressionCount> expressions) {
        return HeatMap.of(new Coverage(actions, expressions)).stream()
                .map(patch -> patch.heat() + " " + patch.range().text() + ": " + patch.explanation()).toList();
    }
}
