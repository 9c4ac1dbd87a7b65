package org.primed.checker.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * A value inside the engine. Immutable.
 *
 * <p>A <em>plain</em> value has one representation and a hash. An <em>opaque</em> one, such as {@code Nat} or a
 * function that is not tabulated yet, has neither; {@link Values#plain} converts it where that can be done.
 */
public abstract class Val {
    static final char OPAQUE = 0;
    static final char MODEL_VALUE = 1;
    static final char BOOLEAN = 2;
    static final char INTEGER = 3;
    static final char STRING = 4;
    static final char FUNCTION = 5;
    static final char SET = 6;

    /** Depends only on the value and the run's fingerprint function. */
    public final long hash;
    /** TLA+ leaves open whether values of two sorts are equal. A typed model value's sort is its type's letter. */
    final char sort;
    /** Whether {@link ValueSharer} has been through its parts. Threads may race to set it. */
    boolean shared;

    Val(long hash, char sort) {
        this.hash = hash;
        this.sort = sort;
    }

    /** An opaque value. */
    protected Val() {
        this(0, OPAQUE);
    }

    public final boolean isOpaque() {
        return sort == OPAQUE;
    }

    /** Plain values are equal by content, and opaque ones by identity; {@link Values#equal} is TLA+'s equality. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Val that && Values.same(this, that);
    }

    @Override
    public final int hashCode() {
        return Long.hashCode(hash);
    }

    /** The value as TLA+. */
    @Override
    public String toString() {
        return Exchange.export(this).toTla();
    }
}
