package org.primed.checker.internal.library;

import java.util.Arrays;
import java.util.List;
import org.primed.checker.internal.value.IndexedSet;
import org.primed.checker.internal.value.Membership;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;

/** {@code kSubset(k, base)}, where k is at most the size of the base. */
final class SubsetsOfSize extends IndexedSet {
    final SetVal base;
    final int k;
    private final long size;

    SubsetsOfSize(Universe universe, SetVal base, int k) {
        super(universe);
        this.base = base;
        this.k = k;
        this.size = NumberOperators.binomial(base.size(), k);
    }

    @Override
    public Membership test(Val value) {
        Membership subset = Sets.test(Sets.powerSet(universe, base), value);
        return subset == Membership.YES ? Membership.of(Sets.size(value) == k) : subset;
    }

    @Override
    public long bound() {
        return size;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    protected List<Val> parts() {
        return List.of(base);
    }

    @Override
    protected void fill(long start, Val[] elements) {
        int[] positions = positionsAt(start);
        for (int n = 0; n < elements.length; n++) {
            universe.poll();
            Val[] subset = new Val[k];
            Arrays.setAll(subset, i -> base.elements[positions[i]]);
            elements[n] = SetVal.ofSorted(subset);
            advance(positions);
        }
    }

    @Override
    public String toString() {
        return "kSubset(" + k + ", " + base + ")";
    }

    /** Where in the base the elements of a subset are, given its rank in lexicographic order. */
    private int[] positionsAt(long rank) {
        int[] positions = new int[k];
        long toSkip = rank;
        for (int taken = 0, position = 0; taken < k; position++) {
            long withThis = NumberOperators.binomial(base.size() - position - 1, k - taken - 1);
            if (toSkip < withThis) {
                positions[taken++] = position;
            } else {
                toSkip -= withThis;
            }
        }
        return positions;
    }

    private void advance(int[] positions) {
        for (int i = k - 1; i >= 0; i--) {
            if (positions[i] < base.size() - k + i) {
                positions[i]++;
                for (int later = i + 1; later < k; later++) {
                    positions[later] = positions[later - 1] + 1;
                }
                return;
            }
        }
    }
}
