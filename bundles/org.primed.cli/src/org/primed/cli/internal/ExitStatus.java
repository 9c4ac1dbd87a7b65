package org.primed.cli.internal;

/** The statuses that do not come from a violation. All but that of an interruption are TLC's. */
public final class ExitStatus {
    public static final int SUCCESS = 0;
    public static final int INTERRUPTED = 130;
    public static final int SPEC_ERROR = 150;
    public static final int MODEL_ERROR = 151;
    public static final int SYSTEM_ERROR = 153;
    public static final int OTHER_ERROR = 255;

    private ExitStatus() {
    }
}
