package org.primed.checker.internal.storage;

import static org.primed.checker.internal.storage.FingerprintSet.NONE;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The fingerprints that have left memory: sorted files, each more than twice the size of the next, behind a Bloom
 * filter that spares most new states a read.
 */
final class SpilledFingerprints implements AutoCloseable {
    private static final int MOST_RANGES = 1 << 19;

    private final RunFolder folder;
    private final ClosestPair closest;
    private final List<FingerprintFile> files = new ArrayList<>();
    private final long filterWords;
    private final Slots filter;
    private final int mostRanges;

    SpilledFingerprints(RunFolder folder, long bytes, ClosestPair closest) {
        this.folder = folder;
        this.closest = closest;
        long words = bytes / Long.BYTES;
        mostRanges = Math.clamp(words / 32, 1, MOST_RANGES);
        filterWords = Math.max(1, words - 4L * mostRanges);
        filter = Slots.allocate(filterWords);
    }

    /** Only while no other thread looks anything up. */
    void add(SortedFingerprints fingerprints, long count, Cancellation cancellation) {
        SortedFingerprints all = fingerprints;
        long total = count;
        int kept = files.size();
        while (kept > 0 && files.get(kept - 1).size() <= 2 * total) {
            kept--;
            total += files.get(kept).size();
            all = new SortedFingerprints.Union(all, files.get(kept).sorted());
        }
        var merged = new FingerprintFile(folder.newScratchFile(), total, mostRanges);
        files.add(merged);
        merged.fill(new Noting(all), cancellation);
        while (files.get(kept) != merged) {
            files.remove(kept).close();
        }
    }

    /** Clears {@code added} for each fingerprint that is here. */
    void strikeOut(long[] fingerprints, int from, int to, boolean[] added) {
        ByteBuffer window = null;
        for (int i = from; i < to; i++) {
            long fingerprint = fingerprints[i];
            if (added[i] && (~filter.get(SortedFingerprints.part(fingerprint, filterWords)) & bits(fingerprint)) == 0) {
                if (window == null) {
                    window = ByteBuffer.allocate(FingerprintFile.WINDOW * Long.BYTES);
                }
                for (int f = files.size() - 1; f >= 0 && added[i]; f--) {
                    added[i] = !files.get(f).contains(fingerprint, window);
                }
            }
        }
    }

    @Override
    public void close() {
        filter.close();
        files.forEach(FingerprintFile::close);
    }

    /** Four bits of one word, chosen by low bits, as the high ones choose the word. */
    private static long bits(long fingerprint) {
        return 1L << fingerprint | 1L << (fingerprint >>> 6) | 1L << (fingerprint >>> 12) | 1L << (fingerprint >>> 18);
    }

    /** Enters what passes through into the filter and the collision estimate. */
    private final class Noting implements SortedFingerprints {
        private final SortedFingerprints source;
        private long previous = NONE;

        Noting(SortedFingerprints source) {
            this.source = source;
        }

        @Override
        public long next() {
            long fingerprint = source.next();
            if (fingerprint != NONE) {
                long word = SortedFingerprints.part(fingerprint, filterWords);
                filter.set(word, filter.get(word) | bits(fingerprint));
                if (previous != NONE) {
                    closest.observe(previous, fingerprint);
                }
                previous = fingerprint;
            }
            return fingerprint;
        }
    }
}
