package org.primed.syntax;

/** A word or symbol of the text. {@code canonical} is the ASCII spelling that all its spellings share. */
public record Token(Kind kind, Range range, String canonical) {
    public enum Kind {
        /** Also TRUE, FALSE, BOOLEAN and STRING, which are names that TLA+ defines. */
        IDENTIFIER,
        /** A reserved word, such as LET, {@code WF_} and SUBSET. */
        KEYWORD,
        /** A symbol that {@link org.primed.syntax.tree.Operator} lists. */
        OPERATOR,
        /** Brackets, commas, {@code ==}, {@code |->}, {@code ]_}, the quantifiers and the like. */
        PUNCTUATION,
        NUMBER,
        STRING,
        /** A step number such as {@code <2>a.}, or a reference to one. */
        STEP,
        /** Four dashes or more. */
        SEPARATOR,
        /** Four equals signs or more. */
        END_LINE,
        LINE_COMMENT,
        /** With the comments nested in it. One that is not closed reaches to the end of the text. */
        BLOCK_COMMENT,
        /** Text outside any module. */
        PROSE,
        INVALID
    }

    public String text() {
        return range.text();
    }
}
