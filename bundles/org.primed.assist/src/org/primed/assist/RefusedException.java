package org.primed.assist;

/** A change that was asked for and cannot be made safely. The message tells the user why. */
public final class RefusedException extends Exception {
    private final String reason;

    public RefusedException(String reason) {
        this.reason = reason;
    }

    @Override
    public String getMessage() {
        return reason;
    }
}
