package org.primed.typeset.internal.page;

import java.util.Locale;

/** Text in one font. */
public record Run(Style style, String text, Shift shift) {
    public enum Shift { NONE, DOWN, UP }

    public Run(Style style, String text) {
        this(style, text, Shift.NONE);
    }

    /** What stands for a character that no font has. */
    public static String placeholder(int character) {
        return String.format(Locale.ROOT, "[U+%04X]", character);
    }

    Run shifted(Shift direction) {
        return new Run(style, text, direction);
    }
}
