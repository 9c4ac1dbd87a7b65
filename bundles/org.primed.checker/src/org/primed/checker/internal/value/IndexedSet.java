package org.primed.checker.internal.value;

import org.jspecify.annotations.Nullable;

/** A lazy set whose elements can be computed from their positions, so that it is enumerated in constant space. */
public abstract class IndexedSet extends LazySet {
    protected IndexedSet(Universe universe) {
        super(universe);
    }

    /** Fills the array with the elements from position {@code start} on. */
    protected abstract void fill(long start, Val[] elements);

    @Override
    public abstract long size();

    public final Val elementAt(long position) {
        Val[] one = new Val[1];
        fill(position, one);
        return one[0];
    }

    @Override
    public final Val @Nullable [] chunk(int number) {
        requireEnumerable();
        long size = size();
        // Listing once pays where a constant set is enumerated again and again.
        if (size <= Math.min(16 * SMALL, universe.maxSetSize())) {
            return super.chunk(number);
        }
        long start = (long) number * SMALL;
        if (start >= size) {
            return null;
        }
        Val[] elements = new Val[(int) Math.min(SMALL, size - start)];
        fill(start, elements);
        return elements;
    }

    @Override
    protected final SetVal build() {
        requireRoomFor(size());
        Val[] elements = new Val[(int) size()];
        if (elements.length > 0) {
            fill(0, elements);
        }
        return SetVal.ofSorted(elements);
    }
}
