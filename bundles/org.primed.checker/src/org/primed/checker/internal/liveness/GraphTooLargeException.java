package org.primed.checker.internal.liveness;

/** A liveness check needs more nodes or edges than an int can number. */
public final class GraphTooLargeException extends RuntimeException {
    private static final int LIMIT = Integer.MAX_VALUE - 8;

    private GraphTooLargeException() {
        super("The behaviour graph is too large for a liveness check, which can hold 2,147,483,639 states and as "
                + "many steps. Check the temporal properties on a smaller model.");
    }

    static int check(long count) {
        if (count > LIMIT) {
            throw new GraphTooLargeException();
        }
        return (int) count;
    }
}
