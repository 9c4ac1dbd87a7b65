package org.primed.checker.internal.value;

/** A value inside the engine. Immutable. */
public abstract class Val {
    /** Depends only on the value and the run's fingerprint function. */
    public final long hash;

    protected Val(long hash) {
        this.hash = hash;
    }
}
