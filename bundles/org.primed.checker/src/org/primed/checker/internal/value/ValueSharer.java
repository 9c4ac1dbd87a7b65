package org.primed.checker.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * Replaces a value, or else its parts, by equal ones seen lately. States then share most of their memory, which keeps
 * it in the processor's caches and makes most comparisons ones of identity. It forgets, so it needs no budget.
 */
public final class ValueSharer {
    private static final int SIZE = 1 << 17;

    /** Threads may race on a slot: whichever value they find there is whole, and is compared before it is used. */
    private final @Nullable Val[] recent = new Val[SIZE];
    /** Part of each slot's hash, so that a miss need not visit the value. */
    private final int[] tags = new int[SIZE];

    public Val share(Val value) {
        return value.shared || value.sort != Val.FUNCTION && value.sort != Val.SET ? value : lookUp(value);
    }

    private Val lookUp(Val value) {
        Val[] parts = value instanceof FunVal function ? function.values : ((SetVal) value).elements;
        if (parts.length == 0 || value == Sets.BOOLEANS) {
            // These belong to every run, so no run may mark them.
            return value;
        }
        int slot = (int) (value.hash >>> 32) & SIZE - 1;
        Val known = tags[slot] == (int) value.hash ? recent[slot] : null;
        if (known != null && Values.same(known, value)) {
            return known;
        }
        // A part gives way only to an equal one, so the value stays what it was.
        for (int i = 0; i < parts.length; i++) {
            Val part = share(parts[i]);
            if (part != parts[i]) {
                parts[i] = part;
            }
        }
        value.shared = true;
        recent[slot] = value;
        tags[slot] = (int) value.hash;
        return value;
    }
}
