package org.primed.checker.internal.liveness;

import java.util.ArrayList;
import org.primed.checker.internal.storage.FingerprintIndex;

/** Gives edges their targets in large batches, since each look-up of a fingerprint misses the processor's caches. */
final class EdgeResolver {
    private static final int LARGEST_BATCH = 1 << 19;
    private static final int SLICE = 1 << 14;

    private final BehaviourGraph graph;
    private final FingerprintIndex numbers;
    private final int threads;
    private final long[] fingerprints;
    private final int[] edges;
    private final int[] targets;
    private int size;

    EdgeResolver(BehaviourGraph graph, FingerprintIndex numbers, long expectedEdges, int threads) {
        this.graph = graph;
        this.numbers = numbers;
        this.threads = threads;
        fingerprints = new long[Math.clamp(expectedEdges, 1, LARGEST_BATCH)];
        edges = new int[fingerprints.length];
        targets = new int[fingerprints.length];
    }

    /** Adds an edge to the open state. Its target is set by a later {@link #flush}. */
    void addEdge(long fingerprint, int letter) {
        fingerprints[size] = fingerprint;
        edges[size++] = graph.edges();
        graph.addEdge(FingerprintIndex.ABSENT, letter);
        if (size == fingerprints.length) {
            flush();
        }
    }

    void flush() {
        var slices = new ArrayList<Runnable>();
        for (int start = 0; start < size; start += SLICE) {
            int from = start;
            slices.add(() -> resolve(from, Math.min(size, from + SLICE)));
        }
        Tasks.runAll(slices, threads);
        size = 0;
    }

    private void resolve(int from, int to) {
        numbers.getAll(fingerprints, from, to, targets);
        for (int i = from; i < to; i++) {
            graph.setTarget(edges[i], targets[i]);
        }
    }
}
