package org.primed.language.internal.report;

import org.primed.language.term.Level;
import org.primed.syntax.Range;

/** Phrases that several messages share. */
public final class Words {
    private Words() {
    }

    /** Such as {@code no arguments}, {@code 1 argument} and {@code 2 arguments}. */
    public static String count(int count, String noun) {
        return (count == 0 ? "no" : Integer.toString(count)) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String quoted(String text) {
        return "`" + text + "`";
    }

    /** Where something is, for a message that is shown at {@code here}. */
    public static String place(Range there, Range here) {
        return there.source() == here.source() ? "on line " + there.line()
                : "on line " + there.line() + " of " + there.source().name();
    }

    public static String noun(Level level) {
        return switch (level) {
            case CONSTANT -> "a constant expression";
            case STATE -> "a state function";
            case ACTION -> "an action";
            case TEMPORAL -> "a temporal formula";
        };
    }

    /** Ends a sentence whose subject has too high a level. */
    public static String tooHigh(Level found, Level ceiling) {
        return (ceiling == Level.CONSTANT ? " must be " : " can be at most ") + noun(ceiling) + ", but this is "
                + noun(found);
    }
}
