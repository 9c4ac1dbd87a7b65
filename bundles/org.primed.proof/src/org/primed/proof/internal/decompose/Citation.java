package org.primed.proof.internal.decompose;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The facts and definitions of a BY that is being put together. */
final class Citation {
    private final Set<String> facts = new LinkedHashSet<>();
    private final Set<String> definitions = new LinkedHashSet<>();

    /** What has no name needs no citing. */
    Citation fact(String name) {
        if (!name.isEmpty()) {
            facts.add(name);
        }
        return this;
    }

    Citation definitions(List<String> names) {
        definitions.addAll(names);
        return this;
    }

    /** What it takes to derive each of some assumptions. */
    Citation sources(List<Sequent.Assumption> assumptions) {
        assumptions.forEach(assumption -> fact(assumption.step()).definitions(assumption.opened()));
        return this;
    }

    String text() {
        if (facts.isEmpty() && definitions.isEmpty()) {
            return "OBVIOUS";
        }
        return "BY" + (facts.isEmpty() ? "" : " " + String.join(", ", facts))
                + (definitions.isEmpty() ? "" : " DEF " + String.join(", ", definitions));
    }
}
