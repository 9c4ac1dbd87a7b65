package org.primed.checker.internal.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/** A directed graph whose nodes are numbered by their positions in a set. */
final class Digraph {
    final SetVal nodes;
    private final BitSet[] successors;

    Digraph(SetVal nodes) {
        this.nodes = nodes;
        this.successors = new BitSet[nodes.size()];
        Arrays.setAll(successors, _ -> new BitSet());
    }

    /** Of the edges, only pairs of nodes count. */
    static Digraph of(Universe universe, Val nodes, Val edges) {
        var graph = new Digraph(Sets.expand(nodes));
        Sets.forEach(universe, edges, edge -> {
            if (Values.plain(edge) instanceof FunVal pair && pair.isSequence() && pair.values.length == 2) {
                graph.connect(pair.values[0], pair.values[1]);
            }
        });
        return graph;
    }

    /** Does nothing unless both are nodes. */
    void connect(Val from, Val to) {
        int source = nodes.indexOf(from);
        int target = nodes.indexOf(to);
        if (source >= 0 && target >= 0) {
            successors[source].set(target);
        }
    }

    /** Not to be written to. */
    BitSet successors(int node) {
        return successors[node];
    }

    /** The given nodes, and all that edges lead to from them. */
    BitSet reachableFrom(BitSet start) {
        var reached = new BitSet();
        BitSet pending = (BitSet) start.clone();
        while (!pending.isEmpty()) {
            int node = pending.nextSetBit(0);
            reached.set(node);
            pending.or(successors[node]);
            pending.andNot(reached);
        }
        return reached;
    }

    SetVal nodesAt(BitSet positions) {
        return SetVal.ofSorted(positions.stream().mapToObj(node -> nodes.elements[node]).toArray(Val[]::new));
    }

    /** Rows of nodes such that each edge leads to a later row, but for those that close a cycle. */
    List<BitSet> layers() {
        List<BitSet> layers = new ArrayList<>();
        var left = new BitSet();
        left.set(0, nodes.size());
        while (!left.isEmpty()) {
            BitSet layer = (BitSet) left.clone();
            left.stream().forEach(node -> successors[node].stream().filter(to -> to != node).forEach(layer::clear));
            if (layer.isEmpty()) {
                layer.set(left.nextSetBit(0));
            }
            layers.add(layer);
            left.andNot(layer);
        }
        return layers;
    }
}
