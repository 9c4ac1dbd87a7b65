package org.primed.checker.internal.storage;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;

/** Ints in a file that the operating system pages in and out. */
final class MappedInts implements AutoCloseable {
    private static final int TRANSFER_BYTES = 1 << 18;

    private final DiskFile file;
    private Arena arena = Arena.ofShared();
    private MemorySegment memory = MemorySegment.NULL;

    MappedInts(DiskFile file) {
        this.file = file;
    }

    int get(long index) {
        return memory.getAtIndex(ValueLayout.JAVA_INT, index);
    }

    void set(long index, int value) {
        memory.setAtIndex(ValueLayout.JAVA_INT, index, value);
    }

    /** Extends the array with zeros, then writes {@code start} over its beginning. */
    void grow(long count, int[] start) {
        long bytes = count * Integer.BYTES;
        // Writing the zeros finds a full disk now, as an exception, and not later as a fault in the mapping.
        ByteBuffer zeros = ByteBuffer.allocate((int) Math.min(TRANSFER_BYTES, bytes));
        for (long at = memory.byteSize(); at < bytes; at += TRANSFER_BYTES) {
            file.write(zeros.clear().limit((int) Math.min(TRANSFER_BYTES, bytes - at)), at);
        }
        arena.close();
        arena = Arena.ofShared();
        memory = file.map(bytes, arena);
        MemorySegment.copy(start, 0, memory, ValueLayout.JAVA_INT, 0, start.length);
    }

    @Override
    public void close() {
        arena.close();
        file.close();
    }
}
