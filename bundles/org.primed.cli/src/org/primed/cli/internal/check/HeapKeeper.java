package org.primed.cli.internal.check;

/**
 * Keeps the process near the size of what it holds. The parallel collector would rather grow the heap to its limit
 * than collect the states that have left the queue.
 */
final class HeapKeeper {
    private static final long LEAST_SLACK = 128L << 20;
    private static final long MOST_SLACK = 512L << 20;

    private final Runtime runtime = Runtime.getRuntime();
    private final long slack;
    private long held;

    HeapKeeper(long memoryBudget) {
        slack = Math.clamp(memoryBudget / 4, LEAST_SLACK, MOST_SLACK);
    }

    /** Collects once the garbage may exceed half of what was held, so that the cost stays in proportion. */
    void check() {
        if (used() > held + Math.max(slack, held / 2)) {
            System.gc();
            held = used();
        }
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
