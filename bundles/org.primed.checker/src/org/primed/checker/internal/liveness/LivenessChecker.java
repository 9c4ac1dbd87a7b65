package org.primed.checker.internal.liveness;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.machine.Liveness;
import org.primed.checker.internal.storage.Cancellation;
import org.primed.checker.internal.storage.Store;
import org.primed.checker.internal.storage.Workspace;
import org.primed.checker.internal.value.Val;

/** Looks for behaviours that satisfy the assumptions and break a property. For one thread, and any number of graphs. */
public final class LivenessChecker {
    private final LabelLayout layout;
    private final Letters letters;
    private final Cancellation cancellation;
    /** For each property, a tableau for each way in which it can fail. */
    private final List<List<Tableau>> failures = new ArrayList<>();

    public LivenessChecker(Liveness liveness, Cancellation cancellation) {
        this.cancellation = cancellation;
        layout = new LabelLayout(liveness);
        var nodes = new Nodes(layout);
        letters = new Letters(nodes);
        Node assumed = nodes.junction(Node.Kind.AND, nodes.of(liveness.assumptions(), true));
        for (Liveness.Property property : liveness.properties()) {
            Node negation = nodes.of(property.formula(), false);
            var tableaux = new ArrayList<Tableau>();
            // A limit formula needs no tableau states, so all its ways can share one product.
            for (Node way : negation.limit ? List.of(negation) : negation.parts(Node.Kind.OR)) {
                Node failure = nodes.junction(Node.Kind.AND, List.of(way, assumed));
                if (!failure.isFalse()) {
                    tableaux.add(new Tableau(failure, nodes, letters, cancellation));
                }
            }
            failures.add(tableaux);
        }
    }

    /** Whether the properties hold by their constants alone, whatever the behaviour. */
    public boolean isTautology() {
        for (List<Tableau> tableaux : failures) {
            if (!tableaux.isEmpty()) {
                return false;
            }
        }
        return !failures.isEmpty();
    }

    /** The graph of a search whose workers rest. Its states have their numbers in the trace links. */
    public BehaviourGraph load(Store store, Workspace workspace) {
        return new GraphLoader(layout, letters, cancellation).load(store, workspace);
    }

    /** The graph of one finite behaviour. {@code visits} are indices into {@code states}, and start with 0. */
    public BehaviourGraph graphOf(List<Val[]> states, int[] visits, Labeller labeller, Workspace workspace) {
        var targets = new ArrayList<List<Integer>>();
        for (int state = 0; state < states.size(); state++) {
            targets.add(new ArrayList<>());
        }
        for (int i = 1; i < visits.length; i++) {
            if (visits[i] != visits[i - 1] && !targets.get(visits[i - 1]).contains(visits[i])) {
                targets.get(visits[i - 1]).add(visits[i]);
            }
        }
        var graph = new BehaviourGraph(workspace, states.size(), 1, states.size() + visits.length);
        for (int state = 0; state < states.size(); state++) {
            Val[] row = states.get(state);
            graph.open(state, letters.numberOf(labeller.label(row, row)));
            for (int target : targets.get(state)) {
                graph.addEdge(target, letters.numberOf(labeller.label(row, states.get(target))));
            }
        }
        return graph;
    }

    /** A short counterexample to the property with this index, or null. */
    public @Nullable Lasso find(BehaviourGraph graph, int property) {
        Lasso shortest = null;
        for (Tableau tableau : failures.get(property)) {
            Lasso lasso = find(graph, tableau);
            if (lasso != null && (shortest == null || lasso.steps().size() < shortest.steps().size())) {
                shortest = lasso;
            }
        }
        return shortest;
    }

    private @Nullable Lasso find(BehaviourGraph graph, Tableau tableau) {
        try (Workspace workspace = graph.workspace().nested()) {
            var product = new Product(graph, tableau, letters, workspace, cancellation);
            var components = new Components(product, workspace, cancellation);
            CycleFinder.Found found = new CycleFinder(product, components, cancellation).find(tableau.acceptance());
            if (found == null) {
                return null;
            }
            var backwards = new ArrayList<Lasso.Step>();
            int pair = found.entry();
            for (; product.parent(pair) != Product.NO_PARENT; pair = product.parent(pair)) {
                backwards.add(step(graph, product.state(product.parent(pair)), product.state(pair),
                        product.parentLetter(pair)));
            }
            var steps = new ArrayList<>(backwards.reversed());
            var builder = new LoopBuilder(product, components, found, workspace, cancellation);
            int state = product.state(found.entry());
            for (int edge : builder.build(tableau.acceptance())) {
                steps.add(step(graph, state, product.state(product.target(edge)), product.letter(edge)));
                state = steps.getLast().target();
            }
            return new Lasso(product.state(pair), steps, backwards.size());
        }
    }

    private Lasso.Step step(BehaviourGraph graph, int source, int target, int letter) {
        boolean stutters = source == target && letter == graph.letter(graph.firstEdge(source));
        return new Lasso.Step(target, stutters, letters.label(letter));
    }
}
