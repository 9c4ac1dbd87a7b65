package org.primed.checker.internal.value;

/** The answer to {@code x \in S}. TLA+ does not give one for, say, {@code "a" \in Nat}. */
public enum Membership {
    YES, NO, UNDEFINED;

    public static Membership of(boolean member) {
        return member ? YES : NO;
    }

    /** For a value that is not of the sort of the set's elements. */
    public static Membership ofStranger(Val value) {
        return value.sort == Val.MODEL_VALUE ? NO : UNDEFINED;
    }
}
