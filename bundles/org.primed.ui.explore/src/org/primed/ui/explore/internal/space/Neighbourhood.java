package org.primed.ui.explore.internal.space;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.primed.ui.explore.internal.space.StateSpace.Arc;

/** The states that are drawn: all of a small graph, and of a large one a part that grows on request. */
public final class Neighbourhood {
    static final int MAX_STATES = 300;
    static final int GROWTH = 20;

    /** Layout takes seconds from about here. */
    private static final int MAX_ARCS = 900;
    private static final int MAX_PATH = 60;

    private final StateSpace space;
    private final BitSet shown = new BitSet();

    /** In a large graph it starts with the end of the error path, or else with the first states. */
    public Neighbourhood(StateSpace space) {
        this.space = space;
        List<Integer> path = space.path();
        if (space.size() <= MAX_STATES && space.arcCount() <= MAX_ARCS) {
            shown.set(0, space.size());
        } else if (path.isEmpty()) {
            spreadFrom(0);
        } else {
            path.subList(Math.max(0, path.size() - MAX_PATH), path.size()).forEach(shown::set);
        }
    }

    public StateSpace space() {
        return space;
    }

    public List<Integer> states() {
        return shown.stream().boxed().toList();
    }

    public List<Arc> arcs() {
        return shown.stream().boxed().flatMap(state -> space.leaving(state).stream())
                .filter(arc -> shown.get(arc.to())).toList();
    }

    /** How much of the graph is drawn, in a sentence or two. */
    public String description() {
        String all = String.format(space.isTruncated() ? "the first %,d" : "%,d", space.size());
        if (shown.cardinality() < space.size()) {
            return shown.cardinality() + " of " + all + " states. Click for more.";
        }
        return String.format("%s %s, %,d %s.", space.isTruncated() ? "Only " + all : all,
                space.size() == 1 ? "state" : "states", space.arcCount(),
                space.arcCount() == 1 ? "transition" : "transitions");
    }

    public int hiddenNeighbours(int state) {
        return (int) hiddenAround(state).count();
    }

    /** Adds some of a state's hidden neighbours, successors first. When the picture is full it starts afresh there. */
    public boolean expand(int state) {
        if (hiddenNeighbours(state) == 0) {
            return false;
        }
        int[] added = hiddenAround(state).limit(GROWTH).toArray();
        if (shown.cardinality() + added.length > MAX_STATES || arcs().size() > MAX_ARCS) {
            shown.clear();
            shown.set(state);
        }
        IntStream.of(added).forEach(shown::set);
        return true;
    }

    /** Makes sure that a state is drawn, and says whether that changed the picture. */
    public boolean include(int state) {
        if (shown.get(state)) {
            return false;
        }
        shown.clear();
        spreadFrom(state);
        return true;
    }

    private void spreadFrom(int start) {
        shown.set(start);
        var waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty() && shown.cardinality() < GROWTH) {
            for (int state : hiddenAround(waiting.pop()).limit(GROWTH - shown.cardinality()).toArray()) {
                shown.set(state);
                waiting.add(state);
            }
        }
    }

    private IntStream hiddenAround(int state) {
        return Stream.concat(space.leaving(state).stream().map(Arc::to), space.entering(state).stream().map(Arc::from))
                .mapToInt(Integer::intValue).filter(other -> !shown.get(other)).distinct();
    }
}
