package org.primed.checker.internal.symmetry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Hashes;
import org.primed.checker.internal.value.ModelVal;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/**
 * Computes the hashes that a value would have under each of several replacements of model values. No image is built,
 * since a hash does not depend on the order of its parts. Results are cached, so a successor costs only what changed.
 */
final class ImageHashes {
    private static final int CACHED_HASHES = 1 << 20;
    private static final int MAX_ENTRIES = 1 << 14;

    private final int width;
    private final Map<Val, Entry> atoms = new HashMap<>();
    private final @Nullable Entry[] cache;

    private static final class Entry {
        final Val value;
        final long hash;
        /** Null where no replacement changes the value. */
        final long @Nullable [] hashes;
        long @Nullable [] asElement;
        /** Spares it from the next value that falls on its slot. */
        boolean wanted;

        Entry(Val value, long @Nullable [] hashes) {
            this.value = value;
            this.hash = value.hash;
            this.hashes = hashes;
        }
    }

    /** {@code images} holds, for each moved value, its hash under each of the {@code width} replacements. */
    ImageHashes(List<Val> moved, long[][] images, int width) {
        this.width = width;
        this.cache = new Entry[Math.clamp(Integer.highestOneBit(CACHED_HASHES / width), 64, MAX_ENTRIES)];
        for (int i = 0; i < images.length; i++) {
            atoms.put(moved.get(i), new Entry(moved.get(i), images[i]));
        }
    }

    /** Sets {@code sums} to a row's salted sum under each replacement. */
    void sum(Val[] row, long[] salts, long[] sums) {
        long fixed = 0;
        Arrays.fill(sums, 0);
        for (int i = 0; i < row.length; i++) {
            long[] hashes = of(row[i]);
            long salt = salts[i];
            if (hashes == null) {
                fixed += row[i].hash * salt;
            } else {
                for (int p = 0; p < sums.length; p++) {
                    sums[p] += hashes[p] * salt;
                }
            }
        }
        add(sums, fixed);
    }

    /** Null where the value holds no moved value. */
    long @Nullable [] of(Val value) {
        return isCollectionOrModelValue(value) ? entry(value).hashes : null;
    }

    private static boolean isCollectionOrModelValue(Val value) {
        return value instanceof FunVal || value instanceof SetVal || value instanceof ModelVal;
    }

    private Entry entry(Val value) {
        int slot = (int) (value.hash >>> 32) & cache.length - 1;
        Entry known = cache[slot];
        if (known != null && known.hash == value.hash && Values.same(known.value, value)) {
            known.wanted = true;
            return known;
        }
        Entry made = value instanceof SetVal set ? new Entry(set, ofSet(set))
                : value instanceof FunVal function ? new Entry(function, ofFunction(function))
                : atoms.getOrDefault(value, new Entry(value, null));
        if (known != null && known.wanted) {
            known.wanted = false;
        } else {
            cache[slot] = made;
        }
        return made;
    }

    private long @Nullable [] ofSet(SetVal set) {
        long[] sums = null;
        long fixed = Hashes.EMPTY_SET;
        for (Val element : set.elements) {
            long[] terms = isCollectionOrModelValue(element) ? asElement(entry(element)) : null;
            if (terms == null) {
                fixed += Hashes.ofElement(element.hash);
            } else if (sums == null) {
                sums = terms.clone();
            } else {
                for (int p = 0; p < sums.length; p++) {
                    sums[p] += terms[p];
                }
            }
        }
        return sums == null ? null : add(sums, fixed);
    }

    private long @Nullable [] asElement(Entry entry) {
        long[] hashes = entry.hashes;
        if (entry.asElement == null && hashes != null) {
            long[] terms = new long[width];
            for (int p = 0; p < width; p++) {
                terms[p] = Hashes.ofElement(hashes[p]);
            }
            entry.asElement = terms;
        }
        return entry.asElement;
    }

    private long @Nullable [] ofFunction(FunVal function) {
        long[] sums = null;
        long fixed = Hashes.EMPTY_FUNCTION;
        for (int i = 0; i < function.values.length; i++) {
            Val key = function.domain.elements[i];
            Val value = function.values[i];
            long[] keys = of(key);
            long[] values = of(value);
            if (keys == null && values == null) {
                fixed += Hashes.ofMapping(key.hash, value.hash);
                continue;
            }
            sums = sums == null ? new long[width] : sums;
            for (int p = 0; p < width; p++) {
                sums[p] += Hashes.ofMapping(keys == null ? key.hash : keys[p], values == null ? value.hash : values[p]);
            }
        }
        return sums == null ? null : add(sums, fixed);
    }

    private static long[] add(long[] sums, long term) {
        for (int p = 0; p < sums.length; p++) {
            sums[p] += term;
        }
        return sums;
    }
}
