package org.primed.assist.internal.text;

import java.nio.file.Path;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;

/** Small questions about text and places in it. */
public final class Texts {
    /** The tab stops by which the parser aligns bulleted lists. */
    private static final int TAB_WIDTH = 8;

    private Texts() {
    }

    public static boolean touches(Range range, int offset) {
        return range.start() <= offset && offset <= range.end();
    }

    public static Range all(Source source) {
        return new Range(source, 0, source.text().length());
    }

    public static Source withText(Source source, String text) {
        return new Source(source.name(), source.path(), text);
    }

    public static Path normal(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Whether two sources are versions of one file or library module. */
    public static boolean isSameFile(Source one, Source other) {
        return one == other || fileKey(one).equals(fileKey(other));
    }

    public static String fileKey(Source source) {
        Path path = source.path();
        return path == null ? source.name() : normal(path).toString();
    }

    public static String lineEnd(Source source) {
        return TextFile.of(source.text()).lineEnd();
    }

    public static int startOfLine(Source source, int offset) {
        return source.lineStart(source.line(offset));
    }

    /** Where the line with an offset ends, before its line end. */
    public static int endOfLine(Source source, int offset) {
        return startOfLine(source, offset) + source.lineText(source.line(offset)).length();
    }

    /** The column of an offset as the parser counts it, from 0. */
    public static int column(Source source, int offset) {
        return advance(0, source.text(), startOfLine(source, offset), offset);
    }

    /** The column that is reached by writing a part of a text from a column. */
    public static int advance(int from, String text, int start, int end) {
        int column = from;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            column += c == '\t' ? TAB_WIDTH - column % TAB_WIDTH : Character.isLowSurrogate(c) ? 0 : 1;
        }
        return column;
    }

    /** The blanks that a line starts with. */
    public static String indent(String line) {
        int length = 0;
        while (length < line.length() && (line.charAt(length) == ' ' || line.charAt(length) == '\t')) {
            length++;
        }
        return line.substring(0, length);
    }

    public static boolean isNamePart(char c) {
        return c == '_' || c < Byte.MAX_VALUE && Character.isLetterOrDigit(c);
    }

    public static boolean hasWord(String text, String word) {
        for (int at = text.indexOf(word); at >= 0 && !word.isEmpty(); at = text.indexOf(word, at + 1)) {
            int end = at + word.length();
            if ((at == 0 || !isNamePart(text.charAt(at - 1)))
                    && (end == text.length() || !isNamePart(text.charAt(end)))) {
                return true;
            }
        }
        return false;
    }

    /** On one line, and cut short where it is long. */
    public static String brief(Range range, int width) {
        int end = Math.min(range.end(), range.start() + width * TAB_WIDTH);
        String line = range.source().text().substring(range.start(), end).replaceAll("\\s+", " ").strip();
        return line.codePointCount(0, line.length()) <= width && end == range.end() ? line
                : line.codePoints().limit(width).collect(StringBuilder::new, StringBuilder::appendCodePoint,
                        StringBuilder::append) + "…";
    }
}
