package org.primed.checker.internal.storage;

/** Fingerprints in ascending order, one at a time. */
interface SortedFingerprints {
    /** Gives {@link FingerprintSet#NONE} at the end. */
    long next();

    /** Which of {@code parts} equal ranges a fingerprint is in. Keeps their order. */
    static long part(long fingerprint, long parts) {
        return Math.unsignedMultiplyHigh(fingerprint ^ Long.MIN_VALUE, parts);
    }

    /** Gives a fingerprint that both sides have once. */
    final class Union implements SortedFingerprints {
        private final SortedFingerprints left;
        private final SortedFingerprints right;
        private long nextLeft;
        private long nextRight;

        Union(SortedFingerprints left, SortedFingerprints right) {
            this.left = left;
            this.right = right;
            nextLeft = left.next();
            nextRight = right.next();
        }

        @Override
        public long next() {
            long least = nextLeft == FingerprintSet.NONE ? nextRight
                    : nextRight == FingerprintSet.NONE ? nextLeft : Math.min(nextLeft, nextRight);
            if (least == nextLeft) {
                nextLeft = left.next();
            }
            if (least == nextRight) {
                nextRight = right.next();
            }
            return least;
        }
    }
}
