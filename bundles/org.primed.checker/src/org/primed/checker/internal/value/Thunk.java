package org.primed.checker.internal.value;

import org.jspecify.annotations.Nullable;

/** An argument or a LET definition that is evaluated when first needed, since it may have no value. */
public abstract class Thunk extends Val {
    private @Nullable Val value;

    protected abstract Val compute();

    public static Val force(Val held) {
        return held instanceof Thunk thunk ? thunk.get() : held;
    }

    /** The value if it is known already, or else the argument. */
    public static Val peek(Val held) {
        return held instanceof Thunk thunk && thunk.value != null ? thunk.value : held;
    }

    private Val get() {
        Val known = value;
        if (known == null) {
            known = compute();
            value = known;
        }
        return known;
    }
}
