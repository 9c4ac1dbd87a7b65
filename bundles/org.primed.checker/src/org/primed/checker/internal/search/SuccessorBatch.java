package org.primed.checker.internal.search;

import org.primed.checker.internal.storage.FingerprintSet;
import org.primed.checker.internal.value.Val;

/** Successors that wait to be looked up together, so that their cache misses overlap. The rows are reused. */
final class SuccessorBatch {
    static final int CAPACITY = 64;

    final Val[][] rows;
    /** {@link FingerprintSet#NONE} for a state that a constraint rejects. */
    final long[] fingerprints = new long[CAPACITY];
    final int[] actions = new int[CAPACITY];
    /** The index of each one's predecessor in the block being expanded. */
    final int[] sources = new int[CAPACITY];
    final boolean[] added = new boolean[CAPACITY];
    int size;

    SuccessorBatch(int variables) {
        rows = new Val[CAPACITY][variables];
    }

    void add(Val[] state, long fingerprint, int action, int source) {
        int at = size++;
        System.arraycopy(state, 0, rows[at], 0, state.length);
        fingerprints[at] = fingerprint;
        actions[at] = action;
        sources[at] = source;
    }
}
