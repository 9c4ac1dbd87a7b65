package org.primed.cli.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.primed.checker.CheckEvent.ActionCount;
import org.primed.checker.CheckEvent.Coverage;
import org.primed.checker.CheckEvent.ExpressionCount;
import org.primed.syntax.Range;

/** Writes coverage: each action with the expressions inside it, the other expressions, and what never fired. */
final class CoverageText {
    private CoverageText() {
    }

    static void write(Coverage coverage, Messages messages) {
        messages.plain(Code.COVERAGE_START, "The coverage statistics at " + Figures.now());
        var remaining = new ArrayList<>(coverage.expressions());
        var idle = new LinkedHashSet<String>();
        List<ActionCount> actions = coverage.actions();
        for (int i = 0; i < actions.size(); i++) {
            ActionCount action = actions.get(i);
            messages.plain(i == 0 ? Code.INITIAL_COVERAGE : Code.ACTION_COVERAGE, "<" + action.name() + " "
                    + action.range().location() + ">: " + action.distinct() + ":" + action.generated());
            List<ExpressionCount> inside = remaining.stream().filter(count -> holds(action.range(), count.range()))
                    .toList();
            remaining.removeIf(count -> holds(action.range(), count.range()));
            expressions(inside, messages);
            if (i > 0 && action.generated() == 0) {
                boolean nameIsShared = actions.stream().filter(other -> other.name().equals(action.name())).count() > 1;
                idle.add(action.name() + (nameIsShared ? " at " + action.range() : ""));
            }
        }
        if (!remaining.isEmpty()) {
            messages.plain(Code.EXPRESSION_COVERAGE, "Outside the actions:");
            expressions(remaining, messages);
        }
        messages.plain(Code.COVERAGE_END, "End of statistics."
                + (idle.isEmpty() ? "" : "\nActions that never fired: " + String.join(", ", idle) + "."));
    }

    private static void expressions(List<ExpressionCount> counts, Messages messages) {
        for (ExpressionCount count : counts) {
            messages.plain(Code.EXPRESSION_COVERAGE, "  " + count.range().location() + ": " + count.evaluations());
        }
    }

    private static boolean holds(Range outer, Range inner) {
        return outer.source() == inner.source() && outer.start() <= inner.start() && inner.end() <= outer.end();
    }
}
