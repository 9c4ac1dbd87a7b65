package org.primed.checker.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * A value inside the engine. Immutable.
 *
 * <p>A <em>plain</em> value has one representation and a hash. An <em>opaque</em> one, such as {@code Nat} or a
 * function that is not tabulated yet, has neither; {@link Values#plain} converts it where that can be done.
 */
public abstract class Val {
    static final byte OPAQUE = 0;
    static final byte MODEL_VALUE = 1;
    static final byte BOOLEAN = 2;
    static final byte INTEGER = 3;
    static final byte STRING = 4;
    static final byte FUNCTION = 5;
    static final byte SET = 6;

    /** Depends only on the value and the run's fingerprint function. */
    public final long hash;
    /** TLA+ leaves open whether values of two sorts are equal. A typed model value's sort is its type's letter. */
    final byte sort;
    // The next two only spare work, so threads may race on them.
    /** Whether {@link ValueSharer} has been through its parts. */
    boolean shared;
    /** The number of a {@link LazySet} that it was found to be in, or 0. */
    short memberOf;

    Val(long hash, byte sort) {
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
