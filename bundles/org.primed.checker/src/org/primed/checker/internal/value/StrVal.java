package org.primed.checker.internal.value;

/** Made by {@link Universe#string}. */
public final class StrVal extends Atom {
    StrVal(String text, int rank, long hash) {
        super(text, rank, hash, STRING);
    }
}
