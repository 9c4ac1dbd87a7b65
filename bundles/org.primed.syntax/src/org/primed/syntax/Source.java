package org.primed.syntax;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A text that ranges point into: a file, a library module or a field of a model. Compared by identity. */
public final class Source {
    private final String name;
    private final @Nullable Path path;
    private final String text;
    private final int[] lineStarts;

    /** {@code name} is what messages show, such as {@code Clock.tla}; {@code path} is null where there is no file. */
    public Source(String name, @Nullable Path path, String text) {
        this.name = name;
        this.path = path;
        this.text = text;
        this.lineStarts = findLineStarts(text);
    }

    public String name() {
        return name;
    }

    public @Nullable Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** The name without its folder and {@code .tla}. */
    public String moduleName() {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return file.endsWith(".tla") ? file.substring(0, file.length() - ".tla".length()) : file;
    }

    /** The line that holds an offset, counted from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column of an offset, in code points, counted from 1. */
    public int column(int offset) {
        return text.codePointCount(lineStart(line(offset)), offset) + 1;
    }

    public int lineCount() {
        return lineStarts.length;
    }

    public int lineStart(int line) {
        return lineStarts[line - 1];
    }

    /** A line without its line end. */
    public String lineText(int line) {
        int end = line < lineStarts.length ? lineStarts[line] : text.length();
        while (end > lineStart(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(lineStart(line), end);
    }

    @Override
    public String toString() {
        return name;
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[64];
        int count = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, count * 2);
                }
                starts[count++] = i + 1;
            }
        }
        return Arrays.copyOf(starts, count);
    }
}
