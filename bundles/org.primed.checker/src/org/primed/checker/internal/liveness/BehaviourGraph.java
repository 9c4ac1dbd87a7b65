package org.primed.checker.internal.liveness;

import org.primed.checker.internal.storage.IntArray;
import org.primed.checker.internal.storage.Workspace;

/**
 * States and labelled steps in flat arrays. The initial states have the lowest numbers. A state's first edge is its
 * stuttering step; a state that has not been expanded has no edges at all, and so lies on no cycle.
 */
public final class BehaviourGraph {
    private final Workspace workspace;
    private final int states;
    private final int initialStates;
    /** Each state's first edge, and the one after its last. */
    private final IntArray bounds;
    /** Each edge's target and letter. */
    private final IntArray edges;
    private int edgeCount;
    private int open;

    BehaviourGraph(Workspace workspace, int states, int initialStates, long expectedEdges) {
        this.workspace = workspace;
        this.states = states;
        this.initialStates = initialStates;
        bounds = workspace.allocate(2L * states);
        edges = workspace.allocate(2 * expectedEdges);
    }

    /** Starts the edges of a state. */
    void open(int state, int stutteringLetter) {
        open = state;
        bounds.set(2L * state, edgeCount);
        addEdge(state, stutteringLetter);
    }

    void addEdge(int target, int letter) {
        edges.put(2L * edgeCount, target);
        edges.put(2L * edgeCount + 1, letter);
        edgeCount = GraphTooLargeException.check(edgeCount + 1L);
        bounds.set(2L * open + 1, edgeCount);
    }

    /** Threads may set different edges at once. */
    void setTarget(int edge, int target) {
        edges.set(2L * edge, target);
    }

    Workspace workspace() {
        return workspace;
    }

    int states() {
        return states;
    }

    int edges() {
        return edgeCount;
    }

    int initialStates() {
        return initialStates;
    }

    int firstEdge(int state) {
        return bounds.get(2L * state);
    }

    int endEdge(int state) {
        return bounds.get(2L * state + 1);
    }

    int target(int edge) {
        return edges.get(2L * edge);
    }

    int letter(int edge) {
        return edges.get(2L * edge + 1);
    }
}
