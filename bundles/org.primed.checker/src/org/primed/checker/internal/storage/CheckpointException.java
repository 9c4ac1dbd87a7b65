package org.primed.checker.internal.storage;

import java.nio.file.Path;

/** A checkpoint cannot be used. The message is for the user. */
public final class CheckpointException extends RuntimeException {
    private final boolean mismatch;

    private CheckpointException(Path folder, String reason, boolean mismatch) {
        super("Cannot recover from " + folder + ": " + reason + ".");
        this.mismatch = mismatch;
    }

    public static CheckpointException unreadable(Path folder, String reason) {
        return new CheckpointException(folder, reason, false);
    }

    public static CheckpointException damaged(Path folder, String file) {
        return unreadable(folder, "its file '" + file + "' is damaged");
    }

    public static CheckpointException mismatch(Path folder, String reason) {
        return new CheckpointException(folder, reason, true);
    }

    /** Whether the checkpoint is sound, but belongs to another model. */
    public boolean isMismatch() {
        return mismatch;
    }
}
