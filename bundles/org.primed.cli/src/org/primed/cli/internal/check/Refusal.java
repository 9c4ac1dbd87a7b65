package org.primed.cli.internal.check;

/** The input has errors, which have been reported. */
public final class Refusal extends Exception {
    private final int status;

    Refusal(int status) {
        super(null, null, false, false);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
