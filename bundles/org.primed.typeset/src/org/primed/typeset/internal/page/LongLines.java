package org.primed.typeset.internal.page;

import java.util.ArrayList;
import java.util.List;

/** Breaks lines that are several pages wide, which TeX could not measure. Ordinary wrapping is the writers' job. */
final class LongLines {
    private static final int MAX_LINE = 400;
    private static final int MAX_WORD = 80;

    private final List<Line> lines = new ArrayList<>();
    private List<Line.Placed> cells = new ArrayList<>();
    private int number;
    private int length;

    private LongLines() {
    }

    static List<Line> split(List<Line> lines) {
        LongLines result = new LongLines();
        for (Line line : lines) {
            if (line instanceof Line.Text text) {
                result.number = text.number();
                text.cells().forEach(result::add);
                result.endLine();
            } else {
                result.lines.add(line);
            }
        }
        return result.lines;
    }

    private void add(Line.Placed placed) {
        Cell cell = placed.cell();
        int size = cell.text().length();
        if (length > 0 && length + size > MAX_LINE) {
            endLine();
        }
        if (size <= MAX_LINE) {
            cells.add(number == 0 ? new Line.Placed(cell, placed.space(), 0) : placed);
            length += size + 1;
            return;
        }
        for (Run run : cell.runs()) {
            String text = run.text();
            for (int start = 0; start < text.length();) {
                int end = pieceEnd(text, start);
                List<Run> piece = List.of(new Run(run.style(), text.substring(start, end), run.shift()));
                add(new Line.Placed(new Cell(cell.column(), cell.endColumn(), piece, cell.comment(), false), 0, 0));
                endLine();
                start = end;
            }
        }
    }

    private static int pieceEnd(String text, int start) {
        int end = Math.min(text.length(), start + MAX_WORD);
        int space = text.substring(start, end).lastIndexOf(' ');
        if (end == text.length()) {
            return end;
        }
        return space > 0 ? start + space + 1 : Character.isLowSurrogate(text.charAt(end)) ? end + 1 : end;
    }

    private void endLine() {
        if (!cells.isEmpty()) {
            lines.add(new Line.Text(number, cells));
            number = 0;
        }
        cells = new ArrayList<>();
        length = 0;
    }
}
