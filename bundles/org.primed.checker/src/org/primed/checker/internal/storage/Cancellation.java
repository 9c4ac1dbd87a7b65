package org.primed.checker.internal.storage;

import java.util.concurrent.CancellationException;

/** Lets any thread end a long loop in another. */
public final class Cancellation {
    private volatile boolean requested;

    public void request() {
        requested = true;
    }

    public boolean isRequested() {
        return requested;
    }

    public void check() {
        if (requested) {
            throw new CancellationException();
        }
    }
}
