package org.primed.checker.internal.value;

import java.util.List;

/** {@code low..high}, not empty. */
public final class Interval extends IndexedSet {
    final int low;
    final int high;

    Interval(Universe universe, int low, int high) {
        super(universe);
        this.low = low;
        this.high = high;
    }

    @Override
    public Membership test(Val value) {
        return value instanceof IntVal number ? Membership.of(low <= number.value && number.value <= high)
                : Membership.ofStranger(value);
    }

    @Override
    public long bound() {
        return size();
    }

    @Override
    public long size() {
        return (long) high - low + 1;
    }

    @Override
    protected List<Val> parts() {
        return List.of();
    }

    @Override
    protected void fill(long start, Val[] elements) {
        for (int i = 0; i < elements.length; i++) {
            elements[i] = universe.integer((int) (low + start + i));
        }
    }

    @Override
    public String toString() {
        return low + ".." + high;
    }
}
