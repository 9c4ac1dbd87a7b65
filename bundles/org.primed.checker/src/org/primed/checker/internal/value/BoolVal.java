package org.primed.checker.internal.value;

public final class BoolVal extends Val {
    public static final BoolVal FALSE = new BoolVal(0x510E527FADE682D1L);
    public static final BoolVal TRUE = new BoolVal(0x1F83D9ABFB41BD6CL);

    private BoolVal(long hash) {
        super(hash, BOOLEAN);
    }

    public static BoolVal of(boolean truth) {
        return truth ? TRUE : FALSE;
    }
}
