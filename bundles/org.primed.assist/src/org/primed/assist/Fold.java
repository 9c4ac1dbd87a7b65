package org.primed.assist;

/** Lines, counted from 1, of which only the first shows when they are folded. */
public record Fold(Kind kind, int firstLine, int lastLine) {
    public enum Kind { COMMENT, DEFINITION, TRANSLATION, PROOF, MODULE }
}
