package org.primed.checker.internal.library;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Functions;
import org.primed.checker.internal.value.Sequences;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValBuffer;
import org.primed.checker.internal.value.Values;

/** The natives of modules Graphs, UndirectedGraphs and Relation. Their other operators build on these. */
final class GraphOperators {
    private GraphOperators() {
    }

    static @Nullable Native findDirected(Binding operator) {
        return switch (operator.name()) {
            case "SimplePath" -> operator.pure(call -> simplePaths(call, directed(call)));
            case "Descendants" -> operator.pure(GraphOperators::descendants);
            case "TransitiveClosure" -> operator.pure(GraphOperators::transitiveClosure);
            default -> null;
        };
    }

    static @Nullable Native findUndirected(Binding operator) {
        return switch (operator.name()) {
            case "SimplePath" -> operator.pure(call -> simplePaths(call, undirected(call)));
            case "ConnectedComponents" -> operator.pure(GraphOperators::components);
            default -> null;
        };
    }

    private static Val simplePaths(Call call, Digraph graph) {
        var paths = new ValBuffer();
        for (int node = 0; node < graph.nodes.size(); node++) {
            addPaths(call, graph, FunVal.EMPTY, new BitSet(), node, paths);
        }
        return paths.toSet(call.universe());
    }

    /** Adds the paths that begin with {@code start}, whose nodes are {@code visited}, and then {@code node}. */
    private static void addPaths(Call call, Digraph graph, Val start, BitSet visited, int node, ValBuffer paths) {
        Val path = Sequences.append(call.universe(), start, graph.nodes.elements[node]);
        paths.add(path);
        call.requireRoomFor(paths.size());
        visited.set(node);
        BitSet successors = graph.successors(node);
        for (int next = successors.nextSetBit(0); next >= 0; next = successors.nextSetBit(next + 1)) {
            if (!visited.get(next)) {
                addPaths(call, graph, path, visited, next, paths);
            }
        }
        visited.clear(node);
    }

    private static Val descendants(Call call) {
        Digraph graph = directed(call);
        Val edges = call.field(0, "edge");
        // The ancestor need not be a node, so its edges are not in the graph.
        var children = new BitSet();
        for (int node = 0; node < graph.nodes.size(); node++) {
            children.set(node, Sets.isElement(call.universe().tuple(call.value(1), graph.nodes.elements[node]), edges));
        }
        return graph.nodesAt(graph.reachableFrom(children));
    }

    private static Val components(Call call) {
        Digraph graph = undirected(call);
        var components = new ValBuffer();
        var placed = new BitSet();
        for (int node = 0; node < graph.nodes.size(); node = placed.nextClearBit(node)) {
            var start = new BitSet();
            start.set(node);
            BitSet component = graph.reachableFrom(start);
            components.add(graph.nodesAt(component));
            placed.or(component);
        }
        return components.toSet(call.universe());
    }

    private static Val transitiveClosure(Call call) {
        Universe universe = call.universe();
        var graph = new Digraph(call.listedSet(1));
        int size = graph.nodes.size();
        SetVal pairs = Sets.expand(Sets.functions(universe, universe.tupleDomain(2), graph.nodes));
        for (Val pair : pairs.elements) {
            if (Values.truth(Functions.apply(call.value(0), pair))) {
                graph.connect(Sequences.items(pair)[0], Sequences.items(pair)[1]);
            }
        }
        Val[] related = new Val[pairs.size()];
        for (int from = 0; from < size; from++) {
            BitSet reached = graph.reachableFrom(graph.successors(from));
            for (int to = 0; to < size; to++) {
                related[from * size + to] = BoolVal.of(reached.get(to));
            }
        }
        return FunVal.of(pairs, related);
    }

    private static Digraph directed(Call call) {
        return Digraph.of(call.universe(), call.field(0, "node"), call.field(0, "edge"));
    }

    private static Digraph undirected(Call call) {
        var graph = new Digraph(Sets.expand(call.field(0, "node")));
        Sets.forEach(call.universe(), call.field(0, "edge"), edge -> {
            if (!(Values.plain(edge) instanceof SetVal ends) || ends.size() == 0 || ends.size() > 2) {
                throw call.mustBe(0, "a graph whose edges are sets of one or two nodes");
            }
            graph.connect(ends.elements[0], ends.elements[ends.size() - 1]);
            graph.connect(ends.elements[ends.size() - 1], ends.elements[0]);
        });
        return graph;
    }
}
