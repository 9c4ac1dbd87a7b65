package org.primed.checker.internal.value;

import java.lang.invoke.VarHandle;
import java.util.Arrays;

/** A finite set of plain values, in canonical order. */
public final class SetVal extends Val {
    static final int NO_RANGE = Integer.MIN_VALUE;
    private static final int SCANNED_SIZE = 6;
    /** Stand-ins for an index, which count the look-ups so far: most sets are asked too seldom to repay one. */
    private static final int[][] NOT_YET =
            {new int[0], new int[1], new int[2], new int[3], new int[4], new int[5], new int[6]};
    public static final SetVal EMPTY = new SetVal(new Val[0], Hashes.EMPTY_SET);

    /** Never written to. */
    public final Val[] elements;
    /** The least element if the set is an interval of integers, or else {@link #NO_RANGE}. */
    final int rangeStart;
    /** Open addressing by hash; a slot holds a position plus one. Threads may race to build it. */
    private int[] index = NOT_YET[0];

    SetVal(Val[] elements, long hash) {
        super(hash, SET);
        this.elements = elements;
        int last = elements.length - 1;
        this.rangeStart = last >= 0 && elements[0] instanceof IntVal low && elements[last] instanceof IntVal high
                && (long) high.value - low.value == last ? low.value : NO_RANGE;
    }

    /** Takes over an array of distinct plain values in canonical order. {@link Sets#of} takes any. */
    public static SetVal ofSorted(Val... elements) {
        if (elements.length == 0) {
            return EMPTY;
        }
        long hash = Hashes.EMPTY_SET;
        for (Val element : elements) {
            hash += Hashes.ofElement(element.hash);
        }
        return new SetVal(elements, hash);
    }

    public int size() {
        return elements.length;
    }

    /** The position of a plain value, or -1. */
    public int indexOf(Val value) {
        Val[] all = elements;
        if (all.length > SCANNED_SIZE) {
            return lookUp(value);
        }
        for (int i = 0; i < all.length; i++) {
            Val element = all[i];
            if (element == value || element.hash == value.hash && Values.sameContent(element, value)) {
                return i;
            }
        }
        return -1;
    }

    /** The position of {@code <<first, second>>}, whose hash is given, or -1. */
    int indexOfPair(long hash, Val first, Val second) {
        int[] slots = index;
        if (slots.length < NOT_YET.length) {
            slots = buildIndex();
        }
        for (int slot = slotOf(hash, slots); slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
            Val element = elements[slots[slot] - 1];
            if (element.hash == hash && element instanceof FunVal pair && pair.isSequence() && pair.values.length == 2
                    && Values.same(pair.values[0], first) && Values.same(pair.values[1], second)) {
                return slots[slot] - 1;
            }
        }
        return -1;
    }

    /** As {@link Arrays#binarySearch}. */
    int search(Val value) {
        int low = 0;
        int high = elements.length - 1;
        while (low <= high) {
            int middle = low + high >>> 1;
            int order = Order.compare(elements[middle], value);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    private int lookUp(Val value) {
        if (rangeStart != NO_RANGE) {
            long offset = value instanceof IntVal number ? (long) number.value - rangeStart : -1;
            return offset >= 0 && offset < elements.length ? (int) offset : -1;
        }
        int[] slots = index;
        if (slots.length < NOT_YET.length) {
            if (slots.length + 1 < NOT_YET.length) {
                index = NOT_YET[slots.length + 1];
                return lookUpWithoutIndex(value);
            }
            slots = buildIndex();
        }
        for (int slot = slotOf(value.hash, slots); slots[slot] != 0; slot = slot + 1 & slots.length - 1) {
            if (Values.same(elements[slots[slot] - 1], value)) {
                return slots[slot] - 1;
            }
        }
        return -1;
    }

    private int lookUpWithoutIndex(Val value) {
        if (elements.length > 64) {
            return Math.max(search(value), -1);
        }
        for (int i = 0; i < elements.length; i++) {
            if (Values.same(elements[i], value)) {
                return i;
            }
        }
        return -1;
    }

    private int[] buildIndex() {
        int[] slots = new int[Integer.highestOneBit(elements.length + 2) * 4];
        for (int i = 0; i < elements.length; i++) {
            int slot = slotOf(elements[i].hash, slots);
            while (slots[slot] != 0) {
                slot = slot + 1 & slots.length - 1;
            }
            slots[slot] = i + 1;
        }
        VarHandle.storeStoreFence();
        index = slots;
        return slots;
    }

    private static int slotOf(long hash, int[] slots) {
        return (int) (hash >>> 32) & slots.length - 1;
    }
}
