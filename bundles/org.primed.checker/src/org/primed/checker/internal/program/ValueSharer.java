package org.primed.checker.internal.program;

import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/**
 * Replaces a value by an equal one seen lately. States then share their values, which saves memory and makes most
 * comparisons ones of identity. It forgets, so it needs no budget; threads may race on it.
 */
final class ValueSharer {
    private static final int SIZE = 1 << 16;

    private final @Nullable Val[] recent = new Val[SIZE];

    Val share(Val value) {
        if (!(value instanceof FunVal || value instanceof SetVal)) {
            return value;
        }
        int slot = (int) (value.hash >>> 32) & SIZE - 1;
        Val known = recent[slot];
        if (known != null && Values.same(known, value)) {
            return known;
        }
        recent[slot] = value;
        return value;
    }
}
