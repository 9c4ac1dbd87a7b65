package org.primed.proof.internal.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a new step assumes. */
public sealed interface Clause {
    /** {@code NEW name \in set}. */
    record Declare(String name, @Nullable Formula set) implements Clause { }

    record Assume(Formula formula) implements Clause { }

    static List<String> names(List<Clause> clauses) {
        return clauses.stream().filter(Declare.class::isInstance).map(clause -> ((Declare) clause).name()).toList();
    }
}
