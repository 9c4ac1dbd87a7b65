package org.primed.pluscal;

/** The fairness that a flag asks for, besides what the algorithm's text says. */
public enum Fairness {
    /** No flag. */
    AS_WRITTEN,
    /** {@code -wf}: processes not marked fair are weakly fair. */
    WEAK,
    /** {@code -sf}: processes not marked fair are strongly fair. */
    STRONG,
    /** {@code -wfNext}: Next is weakly fair. */
    WEAK_NEXT,
    /** {@code -nof}: no fairness, whatever the text says. */
    NONE
}
