package org.primed.pluscal.internal.tree;

import org.primed.syntax.Range;

/** A word or symbol. {@code column} counts from 0, with a tab stop every eight columns, as TLA+ aligns lists. */
public record Token(Kind kind, String text, Range range, int line, int column) {
    public enum Kind { NAME, NUMBER, STRING, SYMBOL, UNCLOSED, END }

    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean isMembership() {
        return is("\\in") || is("∈");
    }

    public boolean opens() {
        return is("(") || is("[") || is("{") || is("<<") || is("⟨");
    }

    public boolean closes() {
        return is(")") || is("]") || is("}") || is(">>") || is("⟩");
    }

    public int width() {
        return text.codePointCount(0, text.length());
    }

    /** From the start of this token to the end of {@code last}. */
    public Range through(Token last) {
        return new Range(range.source(), range.start(), last.range.end());
    }
}
