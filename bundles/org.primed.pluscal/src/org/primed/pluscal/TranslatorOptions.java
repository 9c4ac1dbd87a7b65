package org.primed.pluscal;

import java.util.List;
import org.primed.pluscal.internal.module.FlagReader;

/** The translator's flags, from a command line or a {@code PlusCal options (...)} comment. */
public record TranslatorOptions(Fairness fairness, boolean termination, boolean addLabels, boolean reportLabels,
        String labelRoot, int lineWidth, boolean doneDisjunct, boolean writeConfig, boolean writeBackup) {
    public static final TranslatorOptions DEFAULT =
            new TranslatorOptions(Fairness.AS_WRITTEN, false, false, false, "Lbl_", 78, true, true, true);

    /**
     * These options with more flags applied. A flag's dash may be left out.
     *
     * @throws IllegalArgumentException with a message for the user, if a flag is unknown or its value is wrong
     */
    public TranslatorOptions with(List<String> flags) {
        return new FlagReader(this).read(flags);
    }
}
