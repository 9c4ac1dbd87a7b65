package org.primed.proof.internal.formula;

import java.util.function.Predicate;
import org.primed.syntax.tree.Operator;

/** Chooses names that clash with no other. */
public final class FreshNames {
    private FreshNames() {
    }

    /** The name itself if it is free, or else the first free one of {@code name_1}, {@code name_2} and so on. */
    public static String first(String name, Predicate<String> isTaken) {
        if (!isTaken.test(name)) {
            return name;
        }
        if (Operator.spelled(name) != null) {
            throw new UnwritableException("the operator `" + name + "` is already defined");
        }
        String stem = name.replaceFirst("(?<=.)_\\d+$", "");
        // WF_1 and SF_1 would be read as fairness.
        String prefix = stem.equals("WF") || stem.equals("SF") ? stem : stem + "_";
        int number = 1;
        while (isTaken.test(prefix + number)) {
            number++;
        }
        return prefix + number;
    }
}
