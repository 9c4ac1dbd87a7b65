package org.primed.checker.internal.search;

import java.util.Arrays;
import org.primed.checker.internal.storage.Block;
import org.primed.checker.internal.storage.Store;
import org.primed.checker.internal.storage.TraceLinks;
import org.primed.checker.internal.value.Val;

/** Gathers one worker's new states, and hands them to the store a block at a time. */
final class BlockBuilder {
    private static final int CAPACITY = 1024;

    private final Store store;
    private final Val[][] rows = new Val[CAPACITY][];
    private final long[] links = new long[CAPACITY * TraceLinks.LINK_LONGS];
    private int size;

    BlockBuilder(Store store) {
        this.store = store;
    }

    void add(Val[] state, long fingerprint, long parent) {
        rows[size] = state;
        links[size * TraceLinks.LINK_LONGS] = fingerprint;
        links[size * TraceLinks.LINK_LONGS + 1] = parent;
        size++;
    }

    /** Makes sure that a whole batch can be added. */
    void makeRoom() {
        if (size > CAPACITY - SuccessorBatch.CAPACITY) {
            seal();
        }
    }

    void seal() {
        if (size > 0) {
            store.queue().add(new Block.Held(store.links().add(links, size), Arrays.copyOf(rows, size)));
            size = 0;
        }
    }
}
