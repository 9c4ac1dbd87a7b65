package org.primed.typeset.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Cells and rules by source line, in the order in which they are added. */
final class Grid {
    private static final int TAB = 8;

    /** Either a rule or cells. */
    record Row(int number, Line.@Nullable Rule rule, List<Cell> cells) {
    }

    private final Source source;
    private final List<Row> rows = new ArrayList<>();
    private int countedTo;
    private int countedColumn;

    Grid(Source source) {
        this.source = source;
    }

    List<Row> rows() {
        return rows;
    }

    void addRule(int offset, Line.Edge edge, List<Run> title) {
        int number = source.line(offset);
        rows.add(new Row(number, new Line.Rule(number, edge, title), List.of()));
    }

    void add(Range token, List<Run> runs, boolean operator) {
        add(token.line(), new Cell(column(token.start()), column(token.end()), runs, false, operator));
    }

    void add(int number, Cell cell) {
        if (rows.isEmpty() || rows.getLast().number() != number || rows.getLast().rule() != null) {
            rows.add(new Row(number, null, new ArrayList<>()));
        }
        rows.getLast().cells().add(cell);
    }

    /** Counted from 0, with a tab stop every eight columns. Going on from the last answer keeps long lines linear. */
    int column(int offset) {
        int lineStart = source.lineStart(source.line(offset));
        if (countedTo < lineStart || countedTo > offset) {
            countedTo = lineStart;
            countedColumn = 0;
        }
        for (; countedTo < offset; countedTo++) {
            char c = source.text().charAt(countedTo);
            countedColumn += c == '\t' ? TAB - countedColumn % TAB : Character.isLowSurrogate(c) ? 0 : 1;
        }
        return countedColumn;
    }

    /** The text of a part of a line, with spaces for tabs. */
    String expand(int start, int end) {
        StringBuilder text = new StringBuilder();
        for (int i = start; i < end; i++) {
            char c = source.text().charAt(i);
            text.append(c == '\t' ? " ".repeat(TAB - column(i) % TAB) : String.valueOf(c));
        }
        return text.toString();
    }
}
