package org.primed.checker.internal.storage;

/** The least distance seen between two fingerprints. Threads race on it, which an estimate can bear. */
final class ClosestPair {
    private long distance = Long.MAX_VALUE;

    void observe(long one, long other) {
        long apart = Math.abs(one - other);
        if (apart < distance && apart > 0) {
            distance = apart;
        }
    }

    /** Zero until there is a pair. */
    double collisionChance() {
        return distance == Long.MAX_VALUE ? 0 : 1.0 / distance;
    }
}
