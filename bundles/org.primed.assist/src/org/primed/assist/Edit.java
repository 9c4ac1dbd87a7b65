package org.primed.assist;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.primed.syntax.Range;

/** Replaces the characters from {@code start} up to {@code end}. The edits of one list never overlap. */
public record Edit(int start, int end, String text) {
    public static Edit replacing(Range range, String text) {
        return new Edit(range.start(), range.end(), text);
    }

    public static Edit inserting(int offset, String text) {
        return new Edit(offset, offset, text);
    }

    /** The one edit that turns a text into another, without what both start and end with. */
    public static Edit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int start = 0;
        while (start < shorter && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        start -= splitsPair(before, start) ? 1 : 0;
        int tail = 0;
        while (tail < shorter - start
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        tail -= tail > 0 && splitsPair(before, before.length() - tail) ? 1 : 0;
        return new Edit(start, before.length() - tail, after.substring(start, after.length() - tail));
    }

    public static String apply(String text, List<Edit> edits) {
        var result = new StringBuilder();
        int done = 0;
        for (Edit edit : sorted(edits)) {
            result.append(text, done, edit.start).append(edit.text);
            done = edit.end;
        }
        return result.append(text, done, text.length()).toString();
    }

    /** In the order of the text. */
    public static List<Edit> sorted(Collection<Edit> edits) {
        return edits.stream().sorted(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end)).toList();
    }

    private static boolean splitsPair(String text, int offset) {
        return offset > 0 && offset < text.length()
                && (Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1));
    }
}
