package org.primed.ui.model.internal.run;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** The checker shares the IDE's heap. It is stopped while the IDE still has room to work and to save. */
final class HeapGuard {
    private static final double FULL = 0.9;

    private HeapGuard() {
    }

    static boolean isNearlyFull() {
        if (!exceedsLimit()) {
            return false;
        }
        // What fills it may be garbage.
        System.gc();
        return exceedsLimit();
    }

    /** Only the pools of long-lived objects support a threshold. */
    private static boolean exceedsLimit() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
                .map(MemoryPoolMXBean::getUsage)
                .anyMatch(usage -> usage.getMax() > 0 && usage.getUsed() > FULL * usage.getMax());
    }
}
