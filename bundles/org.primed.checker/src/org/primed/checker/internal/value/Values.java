package org.primed.checker.internal.value;

import java.util.Arrays;

/** Equality, and conversions that apply to any value. */
public final class Values {
    private Values() {
    }

    /** TLA+'s {@code =}. Comparing, say, a number with a string is an error, since TLA+ does not define the result. */
    public static boolean equal(Val a, Val b) {
        return a == b || (a.hash == b.hash || a.sort != b.sort) && equalAfterAll(a, b);
    }

    /** Whether two plain values are the same value. Never fails. */
    public static boolean same(Val a, Val b) {
        return a == b || a.hash == b.hash && sameContent(a, b);
    }

    public static boolean truth(Val value) {
        if (value == BoolVal.TRUE) {
            return true;
        }
        if (value != BoolVal.FALSE) {
            throw EvalError.expected("TRUE or FALSE", value);
        }
        return false;
    }

    public static int integer(Val value) {
        if (value instanceof IntVal number) {
            return number.value;
        }
        throw EvalError.expected("an integer", value);
    }

    public static String string(Val value) {
        if (value instanceof StrVal string) {
            return string.text;
        }
        throw EvalError.expected("a string", value);
    }

    /** The one plain form of a value. Fails where it is infinite or too large. */
    public static Val plain(Val value) {
        return value.sort != Val.OPAQUE ? value : makePlain(value);
    }

    /** The plain form where that is cheap, or else the value as it is. */
    public static Val plainIfSmall(Val value) {
        return value instanceof LazySet set && !set.isVast() && set.hasPlainElements() ? set.expand() : value;
    }

    /** A copy of another length. {@link Arrays#copyOf} is reflective until the JIT has optimised it. */
    public static Val[] copy(Val[] values, int length) {
        Val[] copy = new Val[length];
        System.arraycopy(values, 0, copy, 0, Math.min(length, values.length));
        return copy;
    }

    static boolean sameContent(Val a, Val b) {
        if (a.sort != b.sort || a.sort == Val.OPAQUE) {
            return false;
        }
        if (a instanceof FunVal f) {
            return sameAll(f.values, ((FunVal) b).values) && same(f.domain, ((FunVal) b).domain);
        }
        if (a instanceof SetVal s) {
            return sameAll(s.elements, ((SetVal) b).elements);
        }
        if (a instanceof IntVal number) {
            return number.value == ((IntVal) b).value;
        }
        return a instanceof Atom atom && atom.text.equals(((Atom) b).text);
    }

    /** Whether TLA+ or the model says if values of these sorts are equal. */
    static boolean comparable(byte a, byte b) {
        return a == b || a == Val.MODEL_VALUE || b == Val.MODEL_VALUE;
    }

    /** The sort that the plain form has. */
    static byte sortOf(Val value) {
        return value.sort != Val.OPAQUE ? value.sort : value instanceof LazySet ? Val.SET : Val.FUNCTION;
    }

    private static boolean equalAfterAll(Val a, Val b) {
        if (a.sort == Val.MODEL_VALUE || b.sort == Val.MODEL_VALUE || a.sort == b.sort && a.sort != Val.OPAQUE) {
            return sameContent(a, b);
        }
        if (sortOf(a) != sortOf(b)) {
            throw new EvalError("Cannot compare " + EvalError.show(a) + " with " + EvalError.show(b) + ".");
        }
        if (sortOf(a) == Val.SET) {
            return SetRelations.equal(a, b);
        }
        if (!equal(Functions.domain(a), Functions.domain(b))) {
            return false;
        }
        Val[] left = Functions.table(a).values;
        Val[] right = Functions.table(b).values;
        for (int i = 0; i < left.length; i++) {
            if (!equal(left[i], right[i])) {
                return false;
            }
        }
        return true;
    }

    private static boolean sameAll(Val[] a, Val[] b) {
        if (a.length != b.length) {
            return false;
        }
        for (int i = 0; i < a.length; i++) {
            if (!same(a[i], b[i])) {
                return false;
            }
        }
        return true;
    }

    private static Val makePlain(Val value) {
        if (value instanceof LazySet set) {
            return set.expand();
        }
        FunVal function = Functions.table(value);
        Val[] values = new Val[function.values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = plain(function.values[i]);
        }
        return FunVal.of(function.domain, values);
    }
}
