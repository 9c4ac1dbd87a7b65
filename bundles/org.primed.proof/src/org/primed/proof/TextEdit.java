package org.primed.proof;

import java.util.List;

/** Replaces the characters of the root module's text from {@code start} up to, and without, {@code end}. */
public record TextEdit(int start, int end, String text) {
    /** The edits do not overlap, and are in the order of the text. */
    public static String apply(String original, List<TextEdit> edits) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        for (TextEdit edit : edits) {
            result.append(original, at, edit.start).append(edit.text);
            at = edit.end;
        }
        return result.append(original, at, original.length()).toString();
    }
}
