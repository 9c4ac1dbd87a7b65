package org.primed.checker.internal.storage;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;

/** A file that threads read and write by position. Every failure is an {@link UncheckedIOException}. */
final class DiskFile implements AutoCloseable {
    private final FileChannel channel;

    DiskFile(Path path, OpenOption... options) {
        try {
            channel = FileChannel.open(path, options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fills what remains of the buffer. */
    void read(ByteBuffer buffer, long position) {
        try {
            for (long at = position; buffer.hasRemaining();) {
                int count = channel.read(buffer, at);
                if (count < 0) {
                    throw new EOFException("a file is shorter than it was written");
                }
                at += count;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(ByteBuffer buffer, long position) {
        try {
            for (long at = position; buffer.hasRemaining();) {
                at += channel.write(buffer, at);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long size() {
        try {
            return channel.size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns when all that was written is on the disk. */
    void force() {
        try {
            channel.force(true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    MemorySegment map(long bytes, Arena arena) {
        try {
            return channel.map(FileChannel.MapMode.READ_WRITE, 0, bytes, arena);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
