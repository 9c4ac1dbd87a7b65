package org.primed.ui.explore.internal.outline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Trace;

/** A trace as a tree, flattened into numbered rows. A row is made only when it is asked for. */
public final class Outline {
    /** A longer trace starts with one line for each state, but for the last. */
    private static final int MAX_STATES_OPEN = 500;
    private static final int MAX_STATES_CACHED = 256;

    private final Trace trace;
    private final BitSet openStates = new BitSet();
    private final Map<Integer, Set<String>> openPaths = new HashMap<>();
    private final Map<Integer, List<Row>> cache = new HashMap<>();
    /** The row of each state's header, and last the row after them all. */
    private final int[] starts;
    private StateRows source;

    public Outline(Trace trace, String startTitle, Filter filter) {
        this.trace = trace;
        int states = trace.steps().size();
        starts = new int[states + 1];
        source = new StateRows(trace, startTitle, filter, List.of());
        openStates.set(states > MAX_STATES_OPEN ? states - 1 : 0, states);
        recount();
    }

    public Trace trace() {
        return trace;
    }

    public int size() {
        return starts[states()] + (end() == null ? 0 : 1);
    }

    public Row row(int index) {
        Row.End end = end();
        if (index == starts[states()] && end != null) {
            return end;
        }
        int found = Arrays.binarySearch(starts, index);
        int step = found >= 0 ? found : -found - 2;
        return rowsOf(step).get(index - starts[step]);
    }

    public int rowOf(int step) {
        return starts[step];
    }

    public Row.@Nullable End end() {
        int last = states() - 1;
        return last < 0 ? null : switch (trace.ending()) {
            case Trace.Ending.Open _ -> null;
            case Trace.Ending.Stuttering _ -> new Row.End(last, last, null);
            case Trace.Ending.Loop loop -> new Row.End(last, loop.index(), loop.action());
        };
    }

    /** What a step changed, in one line. */
    public String summary(int step) {
        return source.summary(step);
    }

    public void setFilter(Filter filter) {
        source = new StateRows(trace, source.start(), filter, source.derived());
        recount();
    }

    public void setDerived(List<Derived> derived) {
        source = new StateRows(trace, source.start(), source.filter(), derived);
        recount();
    }

    public void setAllOpen(boolean open) {
        openStates.set(0, states(), open);
        openPaths.clear();
        recount();
    }

    public void setOpen(Row row, boolean open) {
        if (row instanceof Row.Entry entry) {
            Set<String> paths = openPaths.computeIfAbsent(row.step(), step -> new HashSet<>());
            if (open) {
                paths.add(entry.path());
            } else {
                paths.remove(entry.path());
            }
        } else {
            openStates.set(row.step(), open);
        }
        cache.remove(row.step());
        int growth = rowsOf(row.step()).size() - (starts[row.step() + 1] - starts[row.step()]);
        for (int step = row.step() + 1; step < starts.length; step++) {
            starts[step] += growth;
        }
    }

    /** The row that holds this one, or itself for a state. */
    public int parentOf(int index) {
        int depth = row(index).depth();
        int parent = index;
        while (depth > 0 && row(parent).depth() >= depth) {
            parent--;
        }
        return parent;
    }

    /**
     * The first row from {@code from} on, and then from the top, that holds the text in any case, or else -1. It looks
     * into closed states too, and opens the one where it finds the text.
     */
    public int find(String text, int from) {
        String wanted = text.toLowerCase(Locale.ROOT);
        int start = from >= starts[states()] ? 0 : from;
        int first = states() == 0 ? 0 : row(start).step();
        for (int passed = 0; states() > 0 && passed <= states(); passed++) {
            int step = (first + passed) % states();
            List<Row> rows = opened(step);
            for (int i = passed == 0 ? start - starts[step] : 0; i < rows.size(); i++) {
                if (searchText(rows.get(i)).toLowerCase(Locale.ROOT).contains(wanted)) {
                    setOpen(rows.getFirst(), true);
                    return starts[step] + i;
                }
            }
        }
        return -1;
    }

    /** A row's own text is cut short, and names its mark. */
    private static String searchText(Row row) {
        return row instanceof Row.Entry entry ? entry.node().label() + " = " + entry.node().value().toTla()
                : row.text();
    }

    private int states() {
        return trace.steps().size();
    }

    private List<Row> opened(int step) {
        return source.opened(step, openPaths.getOrDefault(step, Set.of()));
    }

    private List<Row> rowsOf(int step) {
        if (!openStates.get(step)) {
            return List.of(source.header(step, false));
        }
        if (cache.size() > MAX_STATES_CACHED) {
            cache.clear();
        }
        return cache.computeIfAbsent(step, this::opened);
    }

    private void recount() {
        cache.clear();
        for (int step = 0; step < states(); step++) {
            starts[step + 1] = starts[step] + (openStates.get(step) ? opened(step).size() : 1);
        }
    }
}
