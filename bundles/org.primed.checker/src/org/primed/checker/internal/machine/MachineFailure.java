package org.primed.checker.internal.machine;

/** An evaluation failed. {@link Program#explain} turns it into a violation. */
public abstract class MachineFailure extends RuntimeException {
    protected MachineFailure(String message) {
        super(message, null, false, false);
    }
}
