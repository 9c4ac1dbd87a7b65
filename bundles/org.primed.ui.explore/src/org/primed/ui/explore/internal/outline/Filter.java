package org.primed.ui.explore.internal.outline;

import java.util.HashSet;
import java.util.Set;

/** Which variables a trace shows. The first state always shows those that are not hidden. */
public record Filter(boolean changedOnly, Set<String> hidden) {
    public static final Filter NONE = new Filter(false, Set.of());

    public Filter withChangedOnly(boolean only) {
        return new Filter(only, hidden);
    }

    public Filter withHidden(String variable, boolean hide) {
        var names = new HashSet<>(hidden);
        if (hide) {
            names.add(variable);
        } else {
            names.remove(variable);
        }
        return new Filter(changedOnly, Set.copyOf(names));
    }
}
