package org.primed.checker.internal.storage;

import static org.primed.checker.internal.storage.FingerprintSet.NONE;

import java.util.Arrays;

/**
 * A lock-free hash set of fixed size, with linear probing. A fingerprint's high bits give its slot and probes never
 * wrap, so the table is nearly sorted: growing and spilling are sequential passes, and the closest fingerprints meet
 * while probing.
 */
final class FingerprintTable implements AutoCloseable {
    /** Slots after the last home slot, for probes to run into. */
    private static final int TAIL = 256;
    private static final int CANCELLATION_MASK = (1 << 16) - 1;

    private final long capacity;
    private final Slots slots;
    private final ClosestPair closest;

    FingerprintTable(long capacity, ClosestPair closest) {
        this.capacity = capacity;
        this.slots = Slots.allocate(capacity + TAIL);
        this.closest = closest;
    }

    long capacity() {
        return capacity;
    }

    /** Sets {@code added} from {@code from} on. Returns {@code to}, or the index of the first that found no room. */
    int addAll(long[] fingerprints, int from, int to, boolean[] added) {
        // No load in this pass waits for another, so their cache misses overlap.
        for (int i = from; i < to; i++) {
            long fingerprint = fingerprints[i];
            added[i] = fingerprint != NONE & slots.get(SortedFingerprints.part(fingerprint, capacity)) != fingerprint;
        }
        long end = capacity + TAIL;
        for (int i = from; i < to; i++) {
            if (!added[i]) {
                continue;
            }
            long fingerprint = fingerprints[i];
            for (long slot = SortedFingerprints.part(fingerprint, capacity);; slot++) {
                if (slot == end) {
                    return i;
                }
                long found = slots.get(slot);
                if (found == NONE) {
                    found = slots.claim(slot, fingerprint);
                }
                if (found == NONE || found == fingerprint) {
                    added[i] = found == NONE;
                    break;
                }
                closest.observe(found, fingerprint);
            }
        }
        return to;
    }

    /** The larger table cannot overflow: no probe runs further past its last home slot than it did here. */
    void copyTo(FingerprintTable larger, Cancellation cancellation) {
        long end = capacity + TAIL;
        // Short calls let the JIT swap in compiled code early.
        for (long start = 0; start < end; start += TAIL) {
            cancellation.check();
            copyRange(start, Math.min(end, start + TAIL), larger);
        }
    }

    void clear(Cancellation cancellation) {
        for (long slot = 0; slot < capacity + TAIL; slot++) {
            if ((slot & CANCELLATION_MASK) == 0) {
                cancellation.check();
            }
            slots.set(slot, NONE);
        }
    }

    SortedFingerprints sorted() {
        return new Cursor();
    }

    @Override
    public void close() {
        slots.close();
    }

    private void copyRange(long start, long end, FingerprintTable larger) {
        for (long slot = start; slot < end; slot++) {
            long fingerprint = slots.get(slot);
            if (fingerprint != NONE) {
                long target = SortedFingerprints.part(fingerprint, larger.capacity);
                while (larger.slots.get(target) != NONE) {
                    target++;
                }
                larger.slots.set(target, fingerprint);
            }
        }
    }

    /** Sorts one cluster of filled slots at a time; the clusters are in order already. */
    private final class Cursor implements SortedFingerprints {
        private long[] cluster = new long[64];
        private int size;
        private int next;
        private long slot;

        @Override
        public long next() {
            if (next == size) {
                readCluster();
            }
            return next < size ? cluster[next++] : NONE;
        }

        private void readCluster() {
            size = 0;
            next = 0;
            while (slot < capacity + TAIL) {
                long fingerprint = slots.get(slot++);
                if (fingerprint != NONE) {
                    if (size == cluster.length) {
                        cluster = Arrays.copyOf(cluster, size * 2);
                    }
                    insert(fingerprint);
                } else if (size > 0) {
                    return;
                }
            }
        }

        private void insert(long fingerprint) {
            int at = size++;
            for (; at > 0 && cluster[at - 1] > fingerprint; at--) {
                cluster[at] = cluster[at - 1];
            }
            cluster[at] = fingerprint;
        }
    }
}
