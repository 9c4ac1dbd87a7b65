package org.primed.proof;

/** A proof command does not apply at a place. The message says why, and is for users. */
public final class NotApplicableException extends Exception {
    public NotApplicableException(String message) {
        super(message);
    }
}
