package org.primed.model.config;

import org.primed.syntax.Range;

/** A token of a {@code .cfg}. White space has none. */
public record ConfigToken(Kind kind, Range range) {
    /** An operator's symbol, such as {@code ++}, is a NAME. A NUMBER includes its sign. */
    public enum Kind { KEYWORD, NAME, NUMBER, STRING, BOOLEAN, PUNCTUATION, COMMENT, INVALID }

    public String text() {
        return range.text();
    }
}
