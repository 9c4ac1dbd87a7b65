package org.primed.checker.internal.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Hashes;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Val;

/**
 * Hashes a representative of a row's orbit, for a group that permutes classes of values freely. It sorts each class by
 * a signature of how a value occurs in the row, and tries permutations only among ties that are not interchangeable.
 */
final class SortingHasher implements RowHasher {
    private final List<Val> moved;
    private final List<int[]> classes;
    private final long[] salts;
    private final Map<Val, Integer> positions = new HashMap<>();
    /** Replacement i marks value i, and blurs every other value into its class. */
    private final ImageHashes marked;
    private final long[] signatures;
    /** The hash that each moved value is replaced by. */
    private final long[] images;
    private final List<int[]> ties = new ArrayList<>();

    SortingHasher(List<Val> moved, List<int[]> classes, long[] salts) {
        this.moved = moved;
        this.classes = classes;
        this.salts = salts;
        this.signatures = new long[moved.size()];
        this.images = new long[moved.size()];
        long[][] marks = new long[moved.size()][moved.size()];
        for (int[] members : classes) {
            long blurred = moved.get(members[0]).hash;
            for (int member : members) {
                Arrays.fill(marks[member], blurred);
                marks[member][member] = Hashes.mix(blurred);
                positions.put(moved.get(member), member);
            }
        }
        this.marked = new ImageHashes(moved, marks, moved.size());
    }

    @Override
    public long hash(Val[] row) {
        marked.sum(row, salts, signatures);
        ties.clear();
        for (int[] members : classes) {
            sort(members);
        }
        long sorted = sumOf(row);
        ties.removeIf(tie -> areInterchangeable(tie, row, sorted));
        return Hashes.mix(ties.isEmpty() ? sorted : least(row, 0, 0));
    }

    private void sort(int[] members) {
        int[] order = members.clone();
        for (int i = 1; i < order.length; i++) {
            for (int j = i; j > 0 && signatures[order[j - 1]] > signatures[order[j]]; j--) {
                int held = order[j];
                order[j] = order[j - 1];
                order[j - 1] = held;
            }
        }
        int tieStart = 0;
        for (int i = 0; i < order.length; i++) {
            images[order[i]] = moved.get(members[i]).hash;
            if (i + 1 == order.length || signatures[order[i + 1]] != signatures[order[i]]) {
                if (i > tieStart) {
                    ties.add(Arrays.copyOfRange(order, tieStart, i + 1));
                }
                tieStart = i + 1;
            }
        }
    }

    private boolean areInterchangeable(int[] tie, Val[] row, long sum) {
        for (int i = 1; i < tie.length; i++) {
            swap(tie[0], tie[i]);
            long swapped = sumOf(row);
            swap(tie[0], tie[i]);
            if (swapped != sum) {
                return false;
            }
        }
        return true;
    }

    /** The least sum over all orders of the ties from this one on, whose first {@code fixed} members are placed. */
    private long least(Val[] row, int tieIndex, int fixed) {
        if (tieIndex == ties.size()) {
            return sumOf(row);
        }
        int[] tie = ties.get(tieIndex);
        if (fixed == tie.length - 1) {
            return least(row, tieIndex + 1, 0);
        }
        long least = Long.MAX_VALUE;
        for (int i = fixed; i < tie.length; i++) {
            swap(tie[fixed], tie[i]);
            least = Math.min(least, least(row, tieIndex, fixed + 1));
            swap(tie[fixed], tie[i]);
        }
        return least;
    }

    private void swap(int a, int b) {
        long held = images[a];
        images[a] = images[b];
        images[b] = held;
    }

    private long sumOf(Val[] row) {
        long sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += imageOf(row[i]) * salts[i];
        }
        return sum;
    }

    private long imageOf(Val value) {
        if (marked.of(value) == null) {
            return value.hash;
        }
        if (value instanceof SetVal set) {
            long hash = Hashes.EMPTY_SET;
            for (Val element : set.elements) {
                hash += Hashes.ofElement(imageOf(element));
            }
            return hash;
        }
        if (value instanceof FunVal function) {
            long hash = Hashes.EMPTY_FUNCTION;
            for (int i = 0; i < function.values.length; i++) {
                hash += Hashes.ofMapping(imageOf(function.domain.elements[i]), imageOf(function.values[i]));
            }
            return hash;
        }
        return images[Objects.requireNonNull(positions.get(value))];
    }
}
