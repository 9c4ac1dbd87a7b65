package org.primed.workbench.internal.help;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Divides a page's width among a table's columns. */
final class ColumnWidths {
    private ColumnWidths() {
    }

    /** Narrow columns get what they need, and the wide ones equal shares of the rest. */
    static int[] share(int[] natural, int available) {
        int[] widths = new int[natural.length];
        int left = available;
        int waiting = natural.length;
        for (int column : IntStream.range(0, natural.length).boxed()
                .sorted(Comparator.comparingInt(index -> natural[index])).toList()) {
            widths[column] = Math.min(natural[column], left / waiting--);
            left -= widths[column];
        }
        return widths;
    }
}
