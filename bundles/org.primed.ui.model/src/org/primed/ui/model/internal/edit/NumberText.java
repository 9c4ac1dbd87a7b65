package org.primed.ui.model.internal.edit;

import java.util.OptionalLong;
import org.primed.model.RunOption;
import org.primed.ui.model.internal.report.Figures;

/** The text of a numeric option. An empty field stands for the default. */
public final class NumberText {
    private NumberText() {
    }

    /** Empty where the text is no value that the option allows. */
    public static OptionalLong parse(RunOption<Long> option, String text) {
        String digits = text.strip();
        if (digits.isEmpty()) {
            return OptionalLong.of(option.fallback());
        }
        try {
            long value = Long.parseLong(digits.matches("-?\\d{1,3}(,\\d{3})+") ? digits.replace(",", "") : digits);
            return option.allows(value) ? OptionalLong.of(value) : OptionalLong.empty();
        } catch (NumberFormatException notANumber) {
            return OptionalLong.empty();
        }
    }

    public static String format(RunOption<Long> option, long value) {
        return value == option.fallback() ? "" : Long.toString(value);
    }

    public static String requirement(RunOption<Long> option) {
        return option.minimum() < 0 ? "Enter a whole number of at most 18 digits."
                : "Enter a whole number from " + option.minimum() + " to " + Figures.count(option.maximum()) + ".";
    }
}
