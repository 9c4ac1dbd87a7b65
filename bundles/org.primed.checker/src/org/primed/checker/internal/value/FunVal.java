package org.primed.checker.internal.value;

/** A tabulated function, which every tuple and record is too. It is opaque if one of its values is. */
public final class FunVal extends Val {
    public static final FunVal EMPTY = new FunVal(SetVal.EMPTY, new Val[0], Hashes.EMPTY_FUNCTION, FUNCTION);

    public final SetVal domain;
    /** In the order of the domain's elements. Never written to. */
    public final Val[] values;
    /** The domain's, at hand. */
    final int rangeStart;

    FunVal(SetVal domain, Val[] values, long hash, byte sort) {
        super(hash, sort);
        this.domain = domain;
        this.values = values;
        this.rangeStart = values.length == 0 ? 1 : domain.rangeStart;
    }

    /** Takes the array over. */
    public static FunVal of(SetVal domain, Val[] values) {
        if (values.length == 0) {
            return EMPTY;
        }
        Val[] keys = domain.elements;
        long hash = Hashes.EMPTY_FUNCTION;
        for (int i = 0; i < values.length; i++) {
            if (values[i].sort == OPAQUE) {
                return ofOpaque(domain, values);
            }
            hash += Hashes.ofMapping(keys[i].hash, values[i].hash);
        }
        return new FunVal(domain, values, hash, FUNCTION);
    }

    public boolean isSequence() {
        return rangeStart == 1;
    }

    /** The position of a key, or -1. */
    public int indexOf(Val key) {
        if (key instanceof IntVal number && rangeStart != SetVal.NO_RANGE) {
            long offset = (long) number.value - rangeStart;
            return offset >= 0 && offset < values.length ? (int) offset : -1;
        }
        return domain.indexOf(Values.plain(key));
    }

    /** This function with another value at a position. */
    public FunVal with(int position, Val value) {
        Val old = values[position];
        if (old == value) {
            return this;
        }
        Val[] changed = Values.copy(values, values.length);
        changed[position] = value;
        if (sort == OPAQUE || value.sort == OPAQUE) {
            return of(domain, changed);
        }
        long key = domain.elements[position].hash;
        return new FunVal(domain, changed, hash - Hashes.ofMapping(key, old.hash) + Hashes.ofMapping(key, value.hash),
                FUNCTION);
    }

    private static FunVal ofOpaque(SetVal domain, Val[] values) {
        boolean opaque = false;
        for (int i = 0; i < values.length; i++) {
            values[i] = Values.plainIfSmall(values[i]);
            opaque |= values[i].isOpaque();
        }
        return opaque ? new FunVal(domain, values, 0, OPAQUE) : of(domain, values);
    }
}
