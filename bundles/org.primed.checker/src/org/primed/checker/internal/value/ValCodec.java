package org.primed.checker.internal.value;

import java.util.List;

/** Turns states into bytes that any run can read back. Values that a batch shares are written once. */
public interface ValCodec {
    byte[] encode(List<Val[]> rows);

    /** Throws IllegalArgumentException on bytes that {@link #encode} did not write. */
    List<Val[]> decode(byte[] bytes);
}
