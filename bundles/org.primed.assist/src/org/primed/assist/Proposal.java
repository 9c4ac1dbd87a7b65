package org.primed.assist;

import java.util.List;

/**
 * A completion, whose {@code text} replaces what stands from {@code start} to the caret. {@code blanks} are the parts
 * of the text for the user to fill in, in order. It is on offer while what is typed is the start of {@code trigger}.
 */
public record Proposal(String trigger, String label, Kind kind, int start, String text, List<Blank> blanks,
        String documentation) {
    public enum Kind { VARIABLE, CONSTANT, BOUND, DEFINITION, MODULE, STEP, FIELD, KEYWORD, SYMBOL, TEMPLATE }

    /** Offsets in the proposal's text. */
    public record Blank(int start, int end) { }
}
