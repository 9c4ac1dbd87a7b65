package org.primed.language.internal.symbol;

import java.util.HashSet;
import java.util.Set;

/** The names that a module might have had but for an error, so that their absence is not a second one. */
public final class Doubts {
    private final Set<String> names = new HashSet<>();
    private boolean coversAll;

    public void add(String name) {
        names.add(name);
    }

    public void addAll(Doubts other) {
        names.addAll(other.names);
        coversAll |= other.coversAll;
    }

    public void addEveryName() {
        coversAll = true;
    }

    public boolean cover(String name) {
        return coversAll || names.contains(name);
    }
}
