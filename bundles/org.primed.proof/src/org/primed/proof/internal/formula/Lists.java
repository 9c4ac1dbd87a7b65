package org.primed.proof.internal.formula;

import java.util.ArrayList;
import java.util.List;

/** Copies of lists with a change. */
public final class Lists {
    private Lists() {
    }

    public static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }

    /** With the element at an index replaced by any number of others. */
    public static <T> List<T> spliced(List<T> list, int index, List<? extends T> replacements) {
        return joined(joined(list.subList(0, index), replacements), list.subList(index + 1, list.size()));
    }
}
