package org.primed.checker.internal.storage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A list of longs that only grows. Its end is in memory, and moves to a file whenever it fills its share. */
public final class LongLog implements AutoCloseable {
    private static final int PAGE = 1 << 12;
    private static final int TRANSFER = 16 * PAGE;

    private final RunFolder folder;
    private final String name;
    private final long maxPages;
    private final List<long[]> pages = new ArrayList<>();
    private final CRC32C checksum = new CRC32C();
    private @Nullable DiskFile file;
    private long written;
    private long size;

    /** A length, and the checksum of the log up to it. */
    record Mark(long size, int checksum) { }

    LongLog(RunFolder folder, String name, long bytes) {
        this.folder = folder;
        this.name = name;
        this.maxPages = Math.max(1, bytes / (PAGE * Long.BYTES));
    }

    public synchronized long size() {
        return size;
    }

    /** Appends the first {@code count} values with nothing between them, and returns the index of the first. */
    public synchronized long append(long[] values, int count) {
        long first = size;
        for (int done = 0; done < count;) {
            int offset = (int) ((size - written) % PAGE);
            if (offset == 0) {
                if (pages.size() >= maxPages) {
                    spill();
                }
                pages.add(new long[PAGE]);
            }
            int part = Math.min(count - done, PAGE - offset);
            System.arraycopy(values, done, pages.getLast(), offset, part);
            done += part;
            size += part;
        }
        return first;
    }

    public synchronized void read(long index, long[] into, int count) {
        int done = Math.clamp(written - index, 0, count);
        if (done > 0) {
            ByteBuffer buffer = buffer(done);
            file().read(buffer, index * Long.BYTES);
            buffer.flip().asLongBuffer().get(into, 0, done);
        }
        while (done < count) {
            long held = index + done - written;
            int offset = (int) (held % PAGE);
            int part = Math.min(count - done, PAGE - offset);
            System.arraycopy(pages.get((int) (held / PAGE)), offset, into, done, part);
            done += part;
        }
    }

    /** Reads what the log holds now, from its start. */
    public Reader reader(Cancellation cancellation) {
        return new Reader(size(), cancellation);
    }

    /** Puts the whole log on the disk. */
    synchronized Mark persist() {
        spill();
        file().force();
        return new Mark(size, (int) checksum.getValue());
    }

    /** Makes an empty log continue its file from a mark. What a killed run wrote after the mark is overwritten. */
    synchronized void restore(Mark mark, Cancellation cancellation) {
        if (file().size() < mark.size() * Long.BYTES) {
            throw CheckpointException.damaged(folder.location(), name);
        }
        ByteBuffer buffer = buffer(TRANSFER);
        for (long at = 0; at < mark.size(); at += TRANSFER) {
            cancellation.check();
            buffer.clear().limit((int) Math.min(TRANSFER, mark.size() - at) * Long.BYTES);
            file().read(buffer, at * Long.BYTES);
            checksum.update(buffer.flip());
        }
        if ((int) checksum.getValue() != mark.checksum()) {
            throw CheckpointException.damaged(folder.location(), name);
        }
        written = mark.size();
        size = written;
    }

    @Override
    public synchronized void close() {
        pages.clear();
        if (file != null) {
            file.close();
        }
    }

    private void spill() {
        ByteBuffer buffer = buffer(TRANSFER);
        long[] values = new long[TRANSFER];
        for (long at = written; at < size; at += TRANSFER) {
            int count = (int) Math.min(TRANSFER, size - at);
            read(at, values, count);
            buffer.clear().asLongBuffer().put(values, 0, count);
            checksum.update(buffer.array(), 0, count * Long.BYTES);
            file().write(buffer.limit(count * Long.BYTES), at * Long.BYTES);
        }
        written = size;
        pages.clear();
    }

    private DiskFile file() {
        if (file == null) {
            file = folder.open(name);
        }
        return file;
    }

    private static ByteBuffer buffer(int longs) {
        return ByteBuffer.allocate(longs * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    public final class Reader {
        private final long end;
        private final Cancellation cancellation;
        private final long[] values;
        private long fetched;
        private int count;
        private int next;

        private Reader(long end, Cancellation cancellation) {
            this.end = end;
            this.cancellation = cancellation;
            this.values = new long[(int) Math.min(TRANSFER, end)];
        }

        public boolean hasNext() {
            return next < count || fetched < end;
        }

        public long next() {
            if (next == count) {
                fetch();
            }
            return values[next++];
        }

        private void fetch() {
            cancellation.check();
            count = (int) Math.min(values.length, end - fetched);
            read(fetched, values, count);
            fetched += count;
            next = 0;
        }
    }
}
