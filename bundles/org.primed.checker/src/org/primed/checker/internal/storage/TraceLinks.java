package org.primed.checker.internal.storage;

import java.util.Arrays;

/** Numbers the distinct states from 0, and holds the fingerprint and the parent's number of each. */
public final class TraceLinks {
    public static final long NO_PARENT = -1;
    /** A link is a fingerprint, then a parent. */
    public static final int LINK_LONGS = 2;

    private final LongLog log;

    TraceLinks(LongLog log) {
        this.log = log;
    }

    public long size() {
        return log.size() / LINK_LONGS;
    }

    /** Gives consecutive numbers to {@code count} states, and returns the first. */
    public long add(long[] links, int count) {
        return log.append(links, count * LINK_LONGS) / LINK_LONGS;
    }

    public long fingerprint(long id) {
        long[] link = new long[1];
        log.read(id * LINK_LONGS, link, 1);
        return link[0];
    }

    /** The fingerprints from an initial state to this one. */
    public long[] pathTo(long id) {
        long[] path = new long[16];
        long[] link = new long[LINK_LONGS];
        int length = 0;
        for (long at = id; at != NO_PARENT; at = link[1]) {
            log.read(at * LINK_LONGS, link, LINK_LONGS);
            if (length == path.length) {
                path = Arrays.copyOf(path, length * 2);
            }
            path[length++] = link[0];
        }
        long[] forwards = new long[length];
        for (int i = 0; i < length; i++) {
            forwards[i] = path[length - 1 - i];
        }
        return forwards;
    }

    /** Yields the links in the order of their numbers. */
    public LongLog.Reader reader(Cancellation cancellation) {
        return log.reader(cancellation);
    }
}
