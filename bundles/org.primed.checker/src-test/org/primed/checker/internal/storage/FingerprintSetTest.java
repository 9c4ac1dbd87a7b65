package org.primed.checker.internal.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintSetTest {
    private static final int BATCH = 50;

    @TempDir
    Path storage;

    @Test
    void itAgreesWithAHashSetInMemoryAndOnDisk() {
        for (long bytes : new long[] {0, 200_000, 1L << 30}) {
            compareWithHashSet(bytes, 60_000, FingerprintSetTest::spread);
        }
    }

    @Test
    void itAgreesWithAHashSetWhenFingerprintsCrowdEitherEnd() {
        compareWithHashSet(100_000, 3000, key -> Long.MAX_VALUE - key);
        compareWithHashSet(100_000, 3000, key -> Long.MIN_VALUE + key);
    }

    @Test
    void exactlyOneThreadAddsEachFingerprint() {
        assertEquals(500_000, addFromThreeThreads(1L << 30, 500_000));
        assertEquals(50_000, addFromThreeThreads(100_000, 50_000));
    }

    @Test
    void aSkippedPlaceIsNeverAdded() {
        try (var set = new FingerprintSet(new RunFolder(storage), 0, new Cancellation())) {
            boolean[] added = {true};
            set.addAll(new long[] {FingerprintSet.NONE}, 1, added);
            assertFalse(added[0]);
        }
    }

    private void compareWithHashSet(long bytes, int keys, LongUnaryOperator fingerprintOfKey) {
        var random = new SplittableRandom(bytes);
        var expected = new HashSet<Long>();
        var folder = new RunFolder(storage);
        try (var set = new FingerprintSet(folder, bytes, new Cancellation())) {
            boolean[] added = new boolean[BATCH];
            for (int batches = 2 * keys / BATCH; batches > 0; batches--) {
                long[] batch = random.longs(BATCH, 0, keys).map(fingerprintOfKey).toArray();
                set.addAll(batch, BATCH, added);
                for (int i = 0; i < BATCH; i++) {
                    assertEquals(expected.add(batch[i]), added[i]);
                }
            }
        }
        folder.close(false);
    }

    private int addFromThreeThreads(long bytes, int keys) {
        var folder = new RunFolder(storage);
        try (var set = new FingerprintSet(folder, bytes, new Cancellation())) {
            return IntStream.range(0, 3)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> add(set, keys),
                            task -> new Thread(task).start()))
                    .toList().stream().mapToInt(CompletableFuture::join).sum();
        } finally {
            folder.close(false);
        }
    }

    private static int add(FingerprintSet set, int keys) {
        int count = 0;
        boolean[] added = new boolean[BATCH];
        for (int first = 0; first < keys; first += BATCH) {
            set.addAll(IntStream.range(first, first + BATCH).mapToLong(FingerprintSetTest::spread).toArray(), BATCH,
                    added);
            count += (int) IntStream.range(0, BATCH).filter(i -> added[i]).count();
        }
        return count;
    }

    private static long spread(long key) {
        return new SplittableRandom(key).nextLong();
    }
}
