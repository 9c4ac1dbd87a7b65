package org.primed.checker.internal.symmetry;

import org.primed.checker.internal.value.Hashes;
import org.primed.checker.internal.value.Val;

/** Hashes a row of plain values. Each position has an odd salt, by which its value's hash is multiplied. */
public interface RowHasher {
    long hash(Val[] row);

    /** The hasher that tells all rows apart. */
    static RowHasher exact(long[] salts) {
        return row -> {
            long sum = 0;
            for (int i = 0; i < row.length; i++) {
                sum += row[i].hash * salts[i];
            }
            return Hashes.mix(sum);
        };
    }
}
