package org.primed.proof.internal.formula;

/** No text at the place of writing would mean what a formula means. A choice that needs one is not offered. */
public final class UnwritableException extends RuntimeException {
    public UnwritableException(String reason) {
        super(reason, null, false, false);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
