package org.primed.typeset.internal.page;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which cells line up, so that proportional type keeps the shape that bulleted lists depend on. */
final class Aligner {
    /** The widths, in ems, of a column of indentation, a space, and the space beside an operator. */
    private static final double COLUMN = 0.5;
    private static final double SPACE = 0.33;
    private static final double THIN = 0.17;
    private static final int MAX_INDENT = 120;
    private static final Set<String> TABULAR = Set.of("≜", "↦", "→", "←");

    /** A cell whose stop may still be set by a line below. */
    private static final class Slot {
        private final Cell cell;
        private final int gap;
        private final double space;
        private int stop;
        private boolean inTable;

        Slot(Cell cell, int gap, double space) {
            this.cell = cell;
            this.gap = gap;
            this.space = space;
        }
    }

    /** The cells that the next line could start under, the rightmost first. */
    private final Deque<Slot> anchors = new ArrayDeque<>();
    private Map<Integer, Slot> above = Map.of();
    private int stops;

    private Aligner() {
    }

    static List<Line> align(List<Grid.Row> rows) {
        Aligner aligner = new Aligner();
        List<List<Slot>> slots = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (followsBlank(rows, i)) {
                aligner.above = Map.of();
            }
            slots.add(aligner.place(rows.get(i).cells()));
        }
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Grid.Row row = rows.get(i);
            if (followsBlank(rows, i)) {
                lines.add(new Line.Blank(row.number() - 1));
            }
            Line.Rule rule = row.rule();
            lines.add(rule != null ? rule : new Line.Text(row.number(),
                    slots.get(i).stream().map(slot -> new Line.Placed(slot.cell, slot.space, slot.stop)).toList()));
        }
        return lines;
    }

    private static boolean followsBlank(List<Grid.Row> rows, int index) {
        return index > 0 && rows.get(index).number() > rows.get(index - 1).number() + 1;
    }

    private List<Slot> place(List<Cell> cells) {
        List<Slot> slots = new ArrayList<>();
        Map<Integer, Slot> byColumn = new HashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            Slot slot = i == 0 ? indent(cells.getFirst(), slots) : follow(cells.get(i - 1), cells.get(i));
            slots.add(slot);
            byColumn.put(slot.cell.column(), slot);
            // Code below a comment lines up with the code above it.
            if (!slot.cell.comment()) {
                anchors.push(slot);
            }
        }
        above = byColumn;
        return slots;
    }

    private Slot indent(Cell cell, List<Slot> slots) {
        Slot anchor = above.get(cell.column());
        if (anchor == null || !cell.comment()) {
            anchor = anchors.stream().filter(slot -> slot.cell.column() <= cell.column()).findFirst().orElse(null);
        }
        while (!cell.comment() && !anchors.isEmpty() && anchors.getFirst().cell.column() >= cell.column()) {
            anchors.pop();
        }
        int columns = cell.column() - (anchor == null ? 0 : anchor.cell.column());
        Slot slot = new Slot(cell, 0, Math.min(columns, MAX_INDENT) * COLUMN);
        if (anchor != null && anchor.cell.column() > 0) {
            int column = anchor.cell.column();
            Slot start = columns == 0 ? slot : new Slot(new Cell(column, column, List.of(), false, false), 0, 0);
            start.stop = stopOf(anchor);
            if (start != slot) {
                slots.add(start);
            }
        }
        return slot;
    }

    private Slot follow(Cell before, Cell cell) {
        int gap = cell.column() - before.endColumn();
        double space = cell.comment() || gap > 1 ? 2 * SPACE
                : gap == 1 ? SPACE : before.operator() || cell.operator() ? THIN : 0;
        Slot slot = new Slot(cell, gap, space);
        Slot upper = above.get(cell.column());
        if (upper != null && gap > 0 && formsTable(upper, slot, above.containsKey(before.column()))) {
            slot.stop = stopOf(upper);
            slot.inTable = true;
        }
        return slot;
    }

    /** Cells in one column are often so by chance. Padding, or a symbol that people line up, shows intent. */
    private static boolean formsTable(Slot upper, Slot lower, boolean afterAligned) {
        if (upper.cell.comment() || lower.cell.comment()) {
            return upper.cell.comment() && lower.cell.comment();
        }
        String text = lower.cell.text();
        return upper.gap > 1 && lower.gap > 1 || text.equals(upper.cell.text())
                && (upper.gap > 1 || lower.gap > 1 || upper.inTable || afterAligned && TABULAR.contains(text));
    }

    private int stopOf(Slot slot) {
        if (slot.stop == 0) {
            slot.stop = ++stops;
        }
        return slot.stop;
    }
}
