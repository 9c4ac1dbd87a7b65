package org.primed.checker.internal.liveness;

import java.util.Arrays;
import java.util.BitSet;

/** Numbers the distinct labels, which are far fewer than the edges, so that formulas are evaluated once for each. */
final class Letters {
    private final Nodes nodes;
    private long[][] labels = new long[16][];
    private BitSet[] marks = new BitSet[16];
    /** Open addressing; a slot holds a letter plus one. */
    private int[] table = new int[32];
    private int size;

    /** The nodes must all have been made before the first label is numbered. */
    Letters(Nodes nodes) {
        this.nodes = nodes;
    }

    int numberOf(long[] label) {
        int slot = find(label);
        if (table[slot] != 0) {
            return table[slot] - 1;
        }
        labels[size] = label.clone();
        marks[size] = nodes.holding(label);
        table[slot] = ++size;
        if (size == labels.length) {
            grow();
        }
        return size - 1;
    }

    long[] label(int letter) {
        return labels[letter];
    }

    /** The ids of the propositional nodes that hold of a letter. */
    BitSet marks(int letter) {
        return marks[letter];
    }

    private int find(long[] label) {
        long hash = 0;
        for (long word : label) {
            hash = (hash ^ hash >>> 29 ^ word) * 0x9e37_79b9_7f4a_7c15L;
        }
        int slot = (int) Math.unsignedMultiplyHigh(hash, table.length);
        while (table[slot] != 0 && !Arrays.equals(labels[table[slot] - 1], label)) {
            slot = slot + 1 & table.length - 1;
        }
        return slot;
    }

    private void grow() {
        labels = Arrays.copyOf(labels, size * 2);
        marks = Arrays.copyOf(marks, size * 2);
        table = new int[size * 4];
        for (int letter = 0; letter < size; letter++) {
            table[find(labels[letter])] = letter + 1;
        }
    }
}
