package org.primed.proof.internal.probe;

import java.util.List;
import java.util.Set;

/** An assumption that is no conjunction, with what the search has learnt about it. Compared by identity. */
final class Atom {
    /** Each failure to evaluate it takes it one further. */
    enum Use { GENERATES, FILTERS, FILTERS_LAST, NONE }

    /**
     * A way to enumerate some unknowns once {@code needs} are known: {@code pattern \in set}.
     * {@code isSingle} says that it yields one value.
     */
    record Generator(List<Unknown> targets, String pattern, String set, Set<Unknown> needs, boolean isSingle) { }

    final String text;
    final Set<Unknown> reads;
    final List<Generator> generators;
    Use use = Use.GENERATES;
    /** The checker's words for its first failure. */
    String failure = "";

    Atom(String text, Set<Unknown> reads, List<Generator> generators) {
        this.text = text;
        this.reads = reads;
        this.generators = generators;
    }

    boolean isAction() {
        return reads.stream().anyMatch(unknown -> unknown.kind() == Unknown.Kind.PRIMED);
    }

    void demote(boolean wasGenerating, String message) {
        use = wasGenerating ? Use.FILTERS : use == Use.FILTERS_LAST ? Use.NONE : Use.FILTERS_LAST;
        failure = failure.isEmpty() ? message : failure;
    }
}
