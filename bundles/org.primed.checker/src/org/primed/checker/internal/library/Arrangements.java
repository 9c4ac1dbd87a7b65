package org.primed.checker.internal.library;

import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValBuffer;

/** The ways to put distinct elements of a set in a row. */
final class Arrangements {
    private final Call call;
    private final Val[] elements;
    private final boolean[] used;
    private final ValBuffer found = new ValBuffer();

    private Arrangements(Call call, SetVal set) {
        this.call = call;
        this.elements = set.elements;
        this.used = new boolean[elements.length];
        long count = 1;
        for (int factor = 2; factor <= elements.length; factor++) {
            count *= factor;
            call.requireRoomFor(count);
        }
    }

    static Val permutations(Call call) {
        SetVal set = call.listedSet(0);
        return new Arrangements(call, set).onto(set).toSet();
    }

    static Val ofAllElements(Call call) {
        SetVal set = call.listedSet(0);
        return new Arrangements(call, set).onto(call.universe().tupleDomain(set.size())).toSet();
    }

    static Val ofAnyLength(Call call) {
        SetVal set = call.listedSet(0);
        var arrangements = new Arrangements(call, set);
        for (int length = 0; length <= set.size(); length++) {
            arrangements.onto(call.universe().tupleDomain(length));
        }
        return arrangements.toSet();
    }

    /** Adds the one-to-one functions from a domain, in canonical order. */
    private Arrangements onto(SetVal domain) {
        extend(domain, new Val[domain.size()], 0);
        return this;
    }

    private void extend(SetVal domain, Val[] row, int filled) {
        if (filled == row.length) {
            found.add(FunVal.of(domain, row.clone()));
            call.requireRoomFor(found.size());
            return;
        }
        for (int i = 0; i < elements.length; i++) {
            if (!used[i]) {
                used[i] = true;
                row[filled] = elements[i];
                extend(domain, row, filled + 1);
                used[i] = false;
            }
        }
    }

    private Val toSet() {
        return SetVal.ofSorted(found.toArray());
    }
}
