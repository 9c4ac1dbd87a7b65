package org.primed.checker.internal.value;

/** Made by {@link Universe#integer}. */
public final class IntVal extends Val {
    public final int value;

    IntVal(int value, long hash) {
        super(hash, INTEGER);
        this.value = value;
    }
}
