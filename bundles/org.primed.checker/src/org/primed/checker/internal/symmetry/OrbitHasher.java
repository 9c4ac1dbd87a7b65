package org.primed.checker.internal.symmetry;

import java.util.List;
import org.primed.checker.internal.value.Hashes;
import org.primed.checker.internal.value.Val;

/** Hashes a row's whole orbit: the sum over the group is the same from any of its members. */
final class OrbitHasher implements RowHasher {
    private final ImageHashes images;
    private final long[] salts;
    private final long[] sums;

    OrbitHasher(List<Val> moved, List<int[]> group, long[] salts) {
        long[][] hashes = new long[moved.size()][group.size()];
        for (int i = 0; i < hashes.length; i++) {
            for (int p = 0; p < group.size(); p++) {
                hashes[i][p] = moved.get(group.get(p)[i]).hash;
            }
        }
        this.images = new ImageHashes(moved, hashes, group.size());
        this.salts = salts;
        this.sums = new long[group.size()];
    }

    @Override
    public long hash(Val[] row) {
        images.sum(row, salts, sums);
        long total = 0;
        for (long sum : sums) {
            total += Hashes.mix(sum);
        }
        return Hashes.mix(total);
    }
}
