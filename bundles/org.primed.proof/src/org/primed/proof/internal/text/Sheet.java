package org.primed.proof.internal.text;

import java.util.List;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Text that knows its columns, on which bulleted lists stay aligned wherever they land. Lines end with a line feed. */
public final class Sheet {
    private static final int TAB_STOP = 8;
    private static final int NO_LIST = Integer.MAX_VALUE;

    private final StringBuilder text = new StringBuilder();
    /** The least column that a line may start in: any further left would end an enclosing list. */
    private int margin;
    /** The column of a list that the text ends with, and that the next token must not continue. */
    private int openList = NO_LIST;

    /** The column of an offset as the parser counts it, from 0. */
    public static int column(Source source, int offset) {
        return width(source.text().substring(source.lineStart(source.line(offset)), offset));
    }

    public static int width(String line) {
        return line.codePoints().reduce(0, (column, c) -> c == '\t' ? (column / TAB_STOP + 1) * TAB_STOP : column + 1);
    }

    /** A part of a source, moved to the first column. */
    public static String excerpt(Range range) {
        Sheet sheet = new Sheet();
        sheet.copy(range, -column(range.source(), range.start()));
        return sheet.toString();
    }

    public int column() {
        return text.codePointCount(text.lastIndexOf("\n") + 1, text.length());
    }

    /** Appends text whose later lines keep their place relative to its first. */
    public Sheet add(String block) {
        text.append(block.indexOf('\n') < 0 ? block : block.replaceAll("\n(?=[^\n])", "\n" + " ".repeat(column())));
        openList = NO_LIST;
        return this;
    }

    public Sheet newLine(int column) {
        while (last() == ' ') {
            text.setLength(text.length() - 1);
        }
        text.append('\n').append(" ".repeat(column));
        return this;
    }

    /** Appends blocks one under the other, with a separator after each but the last. */
    public Sheet stack(List<String> blocks, String separator) {
        return add(String.join(separator + "\n", blocks));
    }

    int length() {
        return text.length();
    }

    char last() {
        return text.isEmpty() ? '\n' : text.charAt(text.length() - 1);
    }

    /** Returns the margin before. */
    int setMargin(int column) {
        int before = margin;
        margin = column;
        return before;
    }

    void endList(int column) {
        openList = column;
    }

    /** Copies the blanks, comments and keywords between two nodes, with later lines moved by {@code shift}. */
    void copy(Range gap, int shift) {
        String source = gap.source().text();
        int list = openList;
        boolean isAfterComment = false;
        int at = gap.start();
        while (at < gap.end()) {
            boolean isBlank = Character.isWhitespace(source.charAt(at));
            int end = at;
            while (end < gap.end() && Character.isWhitespace(source.charAt(end)) == isBlank) {
                end++;
            }
            if (isBlank) {
                copyBlanks(new Range(gap.source(), at, end), shift, list);
            } else {
                isAfterComment |= source.startsWith("\\*", at) || source.startsWith("(*", at);
                list = isAfterComment ? list : NO_LIST;
                add(source.substring(at, end));
            }
            at = end;
        }
    }

    private void copyBlanks(Range blanks, int shift, int list) {
        Source source = blanks.source();
        int column = column(source, blanks.end());
        int lines = source.line(blanks.end()) - blanks.line();
        if (lines == 0) {
            text.append(" ".repeat(column - column(source, blanks.start())));
        }
        int wanted = column + shift < margin ? margin + 2 : column + shift;
        for (int i = 0; i < lines; i++) {
            newLine(Math.max(margin, Math.min(wanted, list - 1)));
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
