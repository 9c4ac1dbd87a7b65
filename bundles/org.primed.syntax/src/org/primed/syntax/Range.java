package org.primed.syntax;

/** The characters of a source from offset {@code start} up to, and without, {@code end}. */
public record Range(Source source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    public int line() {
        return source.line(start);
    }

    public int column() {
        return source.column(start);
    }

    /** The line of the last character. */
    public int endLine() {
        return source.line(last());
    }

    /** The column of the last character. */
    public int endColumn() {
        return source.column(last());
    }

    /** The form that TLC's users and their tools know: {@code line 3, col 1 to line 4, col 9 of module M}. */
    public String location() {
        return "line " + line() + ", col " + column() + " to line " + endLine() + ", col " + endColumn()
                + " of module " + source.moduleName();
    }

    @Override
    public String toString() {
        return source.name() + ":" + line() + ":" + column();
    }

    private int last() {
        return Math.max(start, end - 1);
    }
}
