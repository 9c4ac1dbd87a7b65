package org.primed.ui.model.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.primed.checker.CheckEvent.Coverage;
import org.primed.checker.CheckEvent.ExpressionCount;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Turns coverage into patches of a spec's text. They do not overlap: the innermost expression gives the heat. */
public final class HeatMap {
    private HeatMap() {
    }

    public enum Heat { NEVER, COOL, WARM, HOT }

    public record Patch(Range range, Heat heat, String explanation) { }

    public static List<Patch> of(Coverage coverage) {
        var nested = new ArrayList<Patch>();
        List<ActionRow> actions = ActionRow.of(coverage.actions());
        long busiest = actions.stream().mapToLong(ActionRow::generated).max().orElse(0);
        for (ActionRow action : actions) {
            nested.add(new Patch(action.range(), heat(action.generated(), busiest), action.neverFired()
                    ? action.name() + " never fired" : action.name() + " found "
                    + Figures.counted(action.generated(), "state") + ", " + Figures.count(action.distinct()) + " new"));
        }
        var sums = new LinkedHashMap<Range, Long>();
        for (ExpressionCount count : coverage.expressions()) {
            sums.merge(count.range(), count.evaluations(), Long::sum);
        }
        long most = sums.values().stream().mapToLong(Long::longValue).max().orElse(0);
        sums.forEach((range, count) -> nested.add(new Patch(range, heat(count, most),
                count == 0 ? "Never evaluated" : "Evaluated " + Figures.counted(count, "time"))));
        return nested.stream().map(patch -> patch.range().source()).distinct()
                .flatMap(source -> flatten(source, nested).stream()).toList();
    }

    private static Heat heat(long count, long most) {
        if (count == 0) {
            return Heat.NEVER;
        }
        return count >= most / 2.0 ? Heat.HOT : count >= most / 10.0 ? Heat.WARM : Heat.COOL;
    }

    private static List<Patch> flatten(Source source, List<Patch> nested) {
        List<Patch> widestFirst = nested.stream().filter(patch -> patch.range().source() == source)
                .sorted(Comparator.comparingInt(patch -> patch.range().start() - patch.range().end())).toList();
        int[] owners = new int[source.text().length()];
        Arrays.fill(owners, -1);
        for (int i = 0; i < widestFirst.size(); i++) {
            Arrays.fill(owners, widestFirst.get(i).range().start(), widestFirst.get(i).range().end(), i);
        }
        var flat = new ArrayList<Patch>();
        int start = 0;
        for (int end = 1; end <= owners.length; end++) {
            if (end == owners.length || owners[end] != owners[start] || source.text().charAt(end) == '\n') {
                if (owners[start] >= 0) {
                    addTrimmed(flat, widestFirst.get(owners[start]), start, end);
                }
                start = end;
            }
        }
        return flat;
    }

    /** Indentation stays uncoloured, so that the shape of a formula still shows. */
    private static void addTrimmed(List<Patch> patches, Patch owner, int start, int end) {
        Source source = owner.range().source();
        String text = source.text().substring(start, end);
        if (!text.isBlank()) {
            int from = end - text.stripLeading().length();
            patches.add(new Patch(new Range(source, from, from + text.strip().length()), owner.heat(),
                    owner.explanation()));
        }
    }
}
