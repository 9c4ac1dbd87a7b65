package org.primed.ui.model.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.primed.checker.CheckEvent.ActionCount;
import org.primed.syntax.Range;

/** An action's coverage. {@code share} is its count of states found, as a fraction of the busiest action's. */
public record ActionRow(String name, Range range, long generated, long distinct, double share) {
    /** One row for each action in the spec's text, whatever its arguments, in the checker's order. */
    public static List<ActionRow> of(List<ActionCount> counts) {
        record Key(String name, Range range) { }
        var sums = new LinkedHashMap<Key, ActionCount>();
        for (ActionCount count : counts) {
            sums.merge(new Key(count.name(), count.range()), count, (a, b) ->
                    new ActionCount(a.name(), a.range(), a.generated() + b.generated(), a.distinct() + b.distinct()));
        }
        double most = Math.max(1, sums.values().stream().mapToLong(ActionCount::generated).max().orElse(1));
        var rows = new ArrayList<ActionRow>();
        for (ActionCount sum : sums.values()) {
            rows.add(new ActionRow(sum.name(), sum.range(), sum.generated(), sum.distinct(), sum.generated() / most));
        }
        return List.copyOf(rows);
    }

    public boolean neverFired() {
        return generated == 0;
    }
}
