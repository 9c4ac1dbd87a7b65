package org.primed.cli;

/** Flags or arguments that cannot be followed. The message is ready for users. */
public final class UsageException extends Exception {
    public UsageException(String message) {
        super(message);
    }
}
