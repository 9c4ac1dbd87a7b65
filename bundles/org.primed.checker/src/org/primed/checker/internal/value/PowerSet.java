package org.primed.checker.internal.value;

import java.math.BigInteger;
import java.util.List;

/** {@code SUBSET base}. */
public final class PowerSet extends IndexedSet {
    public final Val base;

    PowerSet(Universe universe, Val base) {
        super(universe);
        this.base = base;
    }

    @Override
    public Membership test(Val value) {
        if (value instanceof SetVal set) {
            return Sets.testAll(base, set.elements);
        }
        return value instanceof LazySet ? Membership.of(SetRelations.isSubset(value, base))
                : Membership.ofStranger(value);
    }

    @Override
    public long bound() {
        long size = Sets.bound(base);
        return size == ENDLESS ? ENDLESS : twoToThe(size);
    }

    @Override
    public long size() {
        return twoToThe(Sets.size(base));
    }

    @Override
    public boolean isInfinite() {
        return Sets.isInfinite(base);
    }

    @Override
    protected List<Val> parts() {
        return List.of(base);
    }

    @Override
    protected void fill(long start, Val[] elements) {
        Val[] all = Sets.expand(base).elements;
        int[] chosen = combinationAt(start, all.length);
        for (int i = 0; i < elements.length; i++) {
            Val[] subset = new Val[chosen.length];
            for (int j = 0; j < subset.length; j++) {
                subset[j] = all[chosen[j]];
            }
            elements[i] = SetVal.ofSorted(subset);
            chosen = advance(chosen, all.length);
            universe.poll();
        }
    }

    @Override
    public String toString() {
        return "SUBSET " + operand(base);
    }

    private static long twoToThe(long exponent) {
        return exponent >= 63 ? HUGE : 1L << exponent;
    }

    /** Subsets come by size, and within one size in lexicographic order. */
    private static int[] combinationAt(long position, int total) {
        long rest = position;
        int size = 0;
        for (; rest >= binomial(total, size); size++) {
            rest -= binomial(total, size);
        }
        int[] chosen = new int[size];
        int candidate = 0;
        for (int i = 0; i < size; i++, candidate++) {
            for (; rest >= binomial(total - candidate - 1, size - i - 1); candidate++) {
                rest -= binomial(total - candidate - 1, size - i - 1);
            }
            chosen[i] = candidate;
        }
        return chosen;
    }

    private static int[] advance(int[] chosen, int total) {
        int moved = chosen.length - 1;
        while (moved >= 0 && chosen[moved] == total - chosen.length + moved) {
            moved--;
        }
        int[] next = moved < 0 ? new int[chosen.length + 1] : chosen;
        int first = moved < 0 ? 0 : chosen[moved] + 1;
        for (int i = Math.max(moved, 0); i < next.length; i++) {
            next[i] = first++;
        }
        return next;
    }

    private static long binomial(int n, int k) {
        var result = BigInteger.ONE;
        for (int i = 0; i < k; i++) {
            result = result.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
        }
        return result.bitLength() < 63 ? result.longValue() : HUGE;
    }
}
