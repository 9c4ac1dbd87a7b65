package org.primed.checker.internal.evaluate;

/** An evaluator has taken as many steps as it was allowed. */
public final class OutOfFuel extends RuntimeException {
    public OutOfFuel() {
        super(null, null, false, false);
    }
}
