package org.primed.checker.internal.search;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;

/** The counts of a {@link Toy}'s whole graph, and the length of its shortest error trace, by the plainest search. */
final class BruteForceSearch {
    static final int NO_ERROR = Integer.MAX_VALUE;

    private long generated;
    int shortestError = NO_ERROR;
    private final Toy toy;
    private final Map<Integer, Integer> depths = new HashMap<>();
    private final ArrayDeque<Integer> queue = new ArrayDeque<>();

    BruteForceSearch(Toy toy) {
        this.toy = toy;
        for (int state : toy.initial) {
            reach(null, state, 1);
        }
        while (!queue.isEmpty()) {
            int state = queue.remove();
            if (toy.checksDeadlock && toy.successors(state).isEmpty()) {
                shortestError = Math.min(shortestError, depths.get(state));
            }
            toy.successors(state).forEach(next -> reach(state, next, depths.get(state) + 1));
        }
    }

    Totals totals() {
        return new Totals(generated, depths.size(), depths.values().stream().reduce(0, Math::max));
    }

    record Totals(long generated, long distinct, int depth) { }

    private void reach(Integer state, int next, int depth) {
        generated++;
        if (toy.invariants.stream().anyMatch(invariant -> !invariant.test(next))) {
            shortestError = Math.min(shortestError, depth);
        }
        if ((toy.constraint == null || toy.constraint.test(state, next)) && depths.putIfAbsent(next, depth) == null) {
            queue.add(next);
        }
    }
}
