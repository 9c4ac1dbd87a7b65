package org.primed.typeset.internal.page;

import java.util.List;

/** A line of the output. {@code number} is its line in the source, or 0 if it continues the one before. */
public sealed interface Line {
    int number();

    record Blank(int number) implements Line {
    }

    /** The top of a module with its name, a separator, or the bottom. */
    record Rule(int number, Edge edge, List<Run> title) implements Line {
    }

    enum Edge { TOP, MIDDLE, BOTTOM }

    record Text(int number, List<Placed> cells) implements Line {
        /** A comment's empty line or row of stars, which is set lower than text. */
        public boolean isPadding() {
            return cells.size() == 1 && cells.getFirst().cell().comment() && cells.getFirst().cell().text().isEmpty();
        }
    }

    /**
     * A cell starts {@code space} ems after the one before. The cells that share a {@code stop} other than 0 all move
     * right to the furthest of them. A cell without runs that is not a comment only moves to its stop.
     */
    record Placed(Cell cell, double space, int stop) {
    }
}
