package org.primed.syntax;

/** Shows a diagnostic as compilers do: the place and the message, then the source line with a caret under it. */
public final class DiagnosticText {
    /** A longer line is cut down to the part around the caret. */
    private static final int WIDTH = 160;
    private static final String CUT = "...";

    private DiagnosticText() {
    }

    /** Three lines, with no line end after the last. */
    public static String render(Diagnostic diagnostic) {
        return diagnostic.range() + (diagnostic.isError() ? ": error: " : ": warning: ") + diagnostic.message() + "\n"
                + excerpt(diagnostic.range());
    }

    /** The first line of a range, and a line that marks the range under it. */
    public static String excerpt(Range range) {
        int[] line = range.source().lineText(range.line()).codePoints().toArray();
        int start = Math.min(range.column() - 1, line.length);
        int end = range.endLine() == range.line() ? range.endColumn() : line.length;
        int from = line.length <= WIDTH ? 0 : Math.max(0, start - WIDTH / 2);
        int to = Math.min(line.length, from + WIDTH);
        StringBuilder shown = new StringBuilder("    ").append(from > 0 ? CUT : "");
        StringBuilder marks = new StringBuilder(" ".repeat(shown.length()));
        for (int i = from; i < to; i++) {
            shown.appendCodePoint(Character.isISOControl(line[i]) && line[i] != '\t' ? '?' : line[i]);
            if (i < start) {
                marks.append(line[i] == '\t' ? '\t' : ' ');
            }
        }
        return shown + (to < line.length ? CUT : "") + "\n" + marks
                + "^".repeat(Math.max(1, Math.min(end, to) - start));
    }
}
