package org.primed.checker.internal.library;

import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import org.primed.checker.internal.value.Exchange;
import org.primed.checker.internal.value.StrVal;
import org.primed.checker.internal.value.Val;

/** Values as text. */
final class Texts {
    private Texts() {
    }

    /** Equal values give equal text, however they were computed. */
    static String tla(Val value) {
        return Exchange.export(value).toTla();
    }

    /** A string without its quotes, and any other value as TLA+. */
    static String unquoted(Val value) {
        return value instanceof StrVal string ? string.text : tla(value);
    }

    /** Fills in a template of {@link String#format}. */
    static String format(Call call, String template, List<String> parameters) {
        try {
            return String.format(Locale.ROOT, template, parameters.toArray());
        } catch (IllegalFormatException e) {
            throw call.failure("the template \"" + template + "\" does not fit its " + parameters.size()
                    + " parameters. Write %1$s for the first, %2$s for the second, and %% for a percent sign");
        }
    }
}
