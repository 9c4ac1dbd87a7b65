package org.primed.checker.internal.storage;

import java.nio.ByteBuffer;

/** A block whose encoded states lie in a file. */
record SpilledBlock(long firstId, int size, DiskFile file, long position, int length) implements Block {
    byte[] bytes() {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        file.read(buffer, position);
        return buffer.array();
    }
}
