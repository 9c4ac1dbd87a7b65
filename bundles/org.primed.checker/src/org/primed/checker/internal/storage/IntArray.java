package org.primed.checker.internal.storage;

import org.jspecify.annotations.Nullable;

/** An array of a {@link Workspace}. What was never set is zero. */
public final class IntArray {
    private static final int[] EMPTY = {};
    private static final long MOST_ON_HEAP = 1 << 30;

    private final Workspace workspace;
    private int[] heap = EMPTY;
    private @Nullable MappedInts mapped;
    private long capacity;

    IntArray(Workspace workspace) {
        this.workspace = workspace;
    }

    public int get(long index) {
        return mapped == null ? heap[(int) index] : mapped.get(index);
    }

    public void set(long index, int value) {
        if (mapped == null) {
            heap[(int) index] = value;
        } else {
            mapped.set(index, value);
        }
    }

    /** Like {@link #set}, but grows the array where it must. */
    public void put(long index, int value) {
        if (index >= capacity) {
            ensureCapacity(Math.max(index + 16, capacity * 2));
        }
        set(index, value);
    }

    void ensureCapacity(long wanted) {
        if (wanted <= capacity) {
            return;
        }
        int[] old = heap;
        if (mapped == null && wanted <= MOST_ON_HEAP && workspace.reserve(wanted * Integer.BYTES)) {
            heap = new int[(int) wanted];
            System.arraycopy(old, 0, heap, 0, old.length);
        } else {
            if (mapped == null) {
                mapped = new MappedInts(workspace.newFile());
            }
            mapped.grow(wanted, old);
            heap = EMPTY;
        }
        workspace.reserve(-(long) old.length * Integer.BYTES);
        capacity = wanted;
    }

    void release() {
        workspace.reserve(-(long) heap.length * Integer.BYTES);
        heap = EMPTY;
        capacity = 0;
        if (mapped != null) {
            mapped.close();
            mapped = null;
        }
    }
}
