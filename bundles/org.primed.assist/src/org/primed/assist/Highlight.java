package org.primed.assist;

import java.util.ArrayList;
import java.util.List;

/** The characters from {@code start} up to {@code end}, and what they are. Those of one list are in order. */
public record Highlight(int start, int end, Style style) {
    public enum Style {
        KEYWORD, OPERATOR, NUMBER, STRING, COMMENT,
        /** The lines that open, divide and close a module. */
        RULE,
        PLUSCAL_KEYWORD, LABEL, STEP, MODULE, CONSTANT, VARIABLE,
        /** A primed variable, and any prime. */
        PRIMED,
        /** A parameter or a bound name. */
        BOUND,
        /** A name where it is defined. */
        DEFINITION
    }

    /** A guess at the highlights after an edit: what is typed in one, or at its end, takes its style. */
    public static List<Highlight> moved(List<Highlight> highlights, Edit edit) {
        int shift = edit.text().length() - (edit.end() - edit.start());
        var moved = new ArrayList<Highlight>(highlights.size());
        for (Highlight old : highlights) {
            if (old.start < edit.start() && edit.end() <= old.end) {
                moved.add(new Highlight(old.start, old.end + shift, old.style));
            } else if (old.start < edit.start()) {
                moved.add(old.end <= edit.start() ? old : new Highlight(old.start, edit.start(), old.style));
            } else if (old.end > edit.end()) {
                moved.add(new Highlight(Math.max(old.start, edit.end()) + shift, old.end + shift, old.style));
            }
        }
        return moved;
    }
}
