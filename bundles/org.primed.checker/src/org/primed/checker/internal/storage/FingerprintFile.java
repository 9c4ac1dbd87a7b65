package org.primed.checker.internal.storage;

import static org.primed.checker.internal.storage.FingerprintSet.NONE;

import java.nio.ByteBuffer;

/** Sorted fingerprints on disk, with a directory in memory that brings a look-up down to about one small read. */
final class FingerprintFile implements AutoCloseable {
    /** The fingerprints that a look-up reads at once. */
    static final int WINDOW = 128;
    private static final int TRANSFER_BYTES = 1 << 18;

    private final DiskFile file;
    /** Where each of a number of equal ranges starts, then the size. */
    private final long[] starts;

    /** An empty file, for about {@code expected} fingerprints. */
    FingerprintFile(DiskFile file, long expected, int mostRanges) {
        this.file = file;
        this.starts = new long[Math.clamp(expected / (WINDOW / 2), 1, mostRanges) + 1];
    }

    long size() {
        return starts[starts.length - 1];
    }

    void fill(SortedFingerprints source, Cancellation cancellation) {
        ByteBuffer buffer = ByteBuffer.allocate(TRANSFER_BYTES);
        long position = 0;
        for (long fingerprint = source.next(); fingerprint != NONE; fingerprint = source.next()) {
            starts[range(fingerprint) + 1]++;
            if (!buffer.putLong(fingerprint).hasRemaining()) {
                cancellation.check();
                file.write(buffer.flip(), position);
                position += TRANSFER_BYTES;
                buffer.clear();
            }
        }
        file.write(buffer.flip(), position);
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
    }

    /** {@code window} is the caller's room for {@link #WINDOW} longs. */
    boolean contains(long fingerprint, ByteBuffer window) {
        int range = range(fingerprint);
        long low = starts[range];
        long high = starts[range + 1];
        // Fingerprints are spread evenly, so the place within the range follows from the value.
        long fraction = (fingerprint ^ Long.MIN_VALUE) * (starts.length - 1);
        long guess = low + Math.unsignedMultiplyHigh(fraction, high - low) - WINDOW / 2;
        while (low < high) {
            long start = Math.max(low, Math.min(guess, high - WINDOW));
            int count = (int) Math.min(WINDOW, high - start);
            file.read(window.clear().limit(count * Long.BYTES), start * Long.BYTES);
            if (fingerprint < window.getLong(0)) {
                high = start;
            } else if (fingerprint > window.getLong((count - 1) * Long.BYTES)) {
                low = start + count;
            } else {
                int at = 0;
                while (window.getLong(at) < fingerprint) {
                    at += Long.BYTES;
                }
                return window.getLong(at) == fingerprint;
            }
        }
        return false;
    }

    SortedFingerprints sorted() {
        return new SortedFingerprints() {
            private final ByteBuffer buffer = ByteBuffer.allocate(TRANSFER_BYTES).limit(0);
            private long position;

            @Override
            public long next() {
                if (!buffer.hasRemaining()) {
                    int bytes = (int) Math.min(TRANSFER_BYTES, size() * Long.BYTES - position);
                    file.read(buffer.clear().limit(bytes), position);
                    position += bytes;
                    buffer.flip();
                }
                return buffer.hasRemaining() ? buffer.getLong() : NONE;
            }
        };
    }

    @Override
    public void close() {
        file.close();
    }

    private int range(long fingerprint) {
        return (int) SortedFingerprints.part(fingerprint, starts.length - 1);
    }
}
