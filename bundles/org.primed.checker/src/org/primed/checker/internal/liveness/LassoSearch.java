package org.primed.checker.internal.liveness;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.storage.Cancellation;
import org.primed.checker.internal.storage.Workspace;

/** The search for a lasso that one tableau accepts. Searches with different tableaux may run side by side. */
final class LassoSearch implements Runnable {
    /** A smaller graph is searched before a thread would have started. */
    private static final int STATES_WORTH_THREADS = 10_000;
    /** Roughly what a product and its components take, for each state and edge of the graph. */
    private static final long BYTES_PER_STATE = 160;
    private static final long BYTES_PER_EDGE = 24;

    private final BehaviourGraph graph;
    private final Tableau tableau;
    private final Letters letters;
    private final Cancellation cancellation;
    private @Nullable Lasso result;

    LassoSearch(BehaviourGraph graph, Tableau tableau, Letters letters, Cancellation cancellation) {
        this.graph = graph;
        this.tableau = tableau;
        this.letters = letters;
        this.cancellation = cancellation;
    }

    /** How many searches of a graph are worth running at once, without pushing each other out of memory. */
    static int mostAtOnce(BehaviourGraph graph) {
        if (graph.states() < STATES_WORTH_THREADS) {
            return 1;
        }
        long bytes = graph.states() * BYTES_PER_STATE + graph.edges() * BYTES_PER_EDGE;
        return Math.clamp(graph.workspace().freeBytes() / bytes, 1, Integer.MAX_VALUE);
    }

    @Override
    public void run() {
        try (Workspace workspace = graph.workspace().nested()) {
            var product = new Product(graph, tableau, letters, workspace, cancellation);
            var components = new Components(product, workspace, cancellation);
            CycleFinder.Found found = new CycleFinder(product, components, cancellation).find(tableau.acceptance());
            if (found != null) {
                var builder = new LoopBuilder(product, components, found, workspace, cancellation);
                result = lasso(product, found.entry(), builder.build(tableau.acceptance()));
            }
        }
    }

    /** Null if there is no such lasso. */
    @Nullable Lasso result() {
        return result;
    }

    private Lasso lasso(Product product, int entry, List<Integer> loop) {
        var backwards = new ArrayList<Lasso.Step>();
        int pair = entry;
        for (; product.parent(pair) != Product.NO_PARENT; pair = product.parent(pair)) {
            backwards.add(step(product.state(product.parent(pair)), product.state(pair), product.parentLetter(pair)));
        }
        var steps = new ArrayList<>(backwards.reversed());
        int state = product.state(entry);
        for (int edge : loop) {
            steps.add(step(state, product.state(product.target(edge)), product.letter(edge)));
            state = steps.getLast().target();
        }
        return new Lasso(product.state(pair), steps, backwards.size());
    }

    private Lasso.Step step(int source, int target, int letter) {
        boolean stutters = source == target && letter == graph.letter(graph.firstEdge(source));
        return new Lasso.Step(target, stutters, letters.label(letter));
    }
}
