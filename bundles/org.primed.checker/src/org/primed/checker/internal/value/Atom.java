package org.primed.checker.internal.value;

/** A string or a model value. */
public abstract sealed class Atom extends Val permits StrVal, ModelVal {
    static final int UNRANKED = Integer.MAX_VALUE;

    public final String text;
    /** Where the text first occurs in the model, which is the order that TLC gives it. */
    final int rank;

    Atom(String text, int rank, long hash, byte sort) {
        super(hash, sort);
        this.text = text;
        this.rank = rank;
    }
}
