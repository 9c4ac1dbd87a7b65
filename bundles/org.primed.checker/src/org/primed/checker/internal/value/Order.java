package org.primed.checker.internal.value;

import java.util.Arrays;

/** The canonical order of plain values. It follows TLC's, so that CHOOSE picks the same. */
public final class Order {
    private static final int INSERTION_SORTED = 12;

    private Order() {
    }

    public static int compare(Val a, Val b) {
        if (a == b) {
            return 0;
        }
        if (a instanceof IntVal x && b instanceof IntVal y) {
            return Integer.compare(x.value, y.value);
        }
        if (a instanceof Atom x && x.getClass() == b.getClass()) {
            Atom y = (Atom) b;
            return x.rank != y.rank ? Integer.compare(x.rank, y.rank) : x.text.compareTo(y.text);
        }
        return compareCollections(a, b);
    }

    /** Sorts the first {@code count} values. */
    public static void sort(Val[] values, int count) {
        if (count > INSERTION_SORTED) {
            Arrays.sort(values, 0, count, Order::compare);
            return;
        }
        for (int i = 1; i < count; i++) {
            Val moved = values[i];
            int j = i;
            for (; j > 0 && compare(values[j - 1], moved) > 0; j--) {
                values[j] = values[j - 1];
            }
            values[j] = moved;
        }
    }

    private static int compareCollections(Val a, Val b) {
        if (a instanceof FunVal f && b instanceof FunVal g) {
            int order = f.domain == g.domain ? 0 : compareAll(f.domain.elements, g.domain.elements);
            return order != 0 ? order : compareAll(f.values, g.values);
        }
        if (a instanceof SetVal s && b instanceof SetVal t) {
            return compareAll(s.elements, t.elements);
        }
        if (a.sort == b.sort) {
            return a == BoolVal.TRUE ? 1 : -1;
        }
        return Integer.compare(group(a), group(b));
    }

    private static int group(Val value) {
        return value instanceof ModelVal ? Val.MODEL_VALUE : value.sort;
    }

    private static int compareAll(Val[] a, Val[] b) {
        if (a.length != b.length) {
            return a.length - b.length;
        }
        for (int i = 0; i < a.length; i++) {
            if (a[i] != b[i]) {
                int order = compare(a[i], b[i]);
                if (order != 0) {
                    return order;
                }
            }
        }
        return 0;
    }
}
