package org.primed.checker.internal.storage;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongLogTest {
    @TempDir
    Path storage;

    @Test
    void anyRangeReadsBackFromMemoryOrDisk() {
        var random = new SplittableRandom(1);
        var folder = new RunFolder(storage);
        try (var log = new LongLog(folder, RunFolder.LINKS, 100_000)) {
            for (int round = 0; round < 60; round++) {
                long size = log.size();
                assertEquals(size, append(log, size, size + 1 + random.nextInt(9000)));
                long from = random.nextLong(log.size());
                long[] read = new long[(int) (log.size() - from)];
                log.read(from, read, read.length);
                assertArrayEquals(LongStream.range(from, log.size()).toArray(), read);
            }
        }
        folder.close(false);
    }

    @Test
    void aRestoredLogForgetsWhatCameAfterItsMark() {
        var folder = new RunFolder(storage);
        var mark = new LongLog.Mark(0, 0);
        for (int round = 0; round < 3; round++) {
            try (var log = new LongLog(folder, RunFolder.LINKS, 0)) {
                log.restore(mark, new Cancellation());
                append(log, mark.size(), mark.size() + 5001);
                LongLog.Reader reader = log.reader(new Cancellation());
                for (long i = 0; i < 5001L * (round + 1); i++) {
                    assertEquals(i, reader.next());
                }
                assertFalse(reader.hasNext());
                mark = log.persist();
                append(log, -20_000, 0);
            }
        }
        folder.close(false);
    }

    private static long append(LongLog log, long from, long to) {
        return log.append(LongStream.range(from, to).toArray(), (int) (to - from));
    }
}
