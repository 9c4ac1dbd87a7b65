package org.primed.checker.internal.storage;

import java.util.Arrays;
import java.util.List;
import org.primed.checker.internal.value.Val;

/** Queued states of one level, with consecutive numbers. */
public sealed interface Block permits Block.Held, SpilledBlock {
    long firstId();

    int size();

    /** The states are {@code size} rows from {@code offset} on; the parts of a block share its array. */
    record Held(long firstId, Val[][] rows, int offset, int size) implements Block {
        public Held(long firstId, Val[][] rows) {
            this(firstId, rows, 0, rows.length);
        }

        public Val[] row(int index) {
            return rows[offset + index];
        }

        public Held part(int from, int to) {
            return new Held(firstId + from, rows, offset + from, to - from);
        }

        List<Val[]> asList() {
            return Arrays.asList(rows).subList(offset, offset + size);
        }
    }
}
