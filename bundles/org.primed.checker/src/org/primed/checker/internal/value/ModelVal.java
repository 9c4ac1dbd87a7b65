package org.primed.checker.internal.value;

/** Made by {@link Universe#modelValue}. One named like {@code t_a} has the type {@code t}. */
public final class ModelVal extends Atom {
    ModelVal(String name, int rank, long hash) {
        super(name, rank, hash, name.length() > 2 && name.charAt(1) == '_' ? (byte) name.charAt(0) : MODEL_VALUE);
    }
}
