package org.primed.checker.internal.value;

/** Arithmetic on 32-bit integers, in which overflow is an error. */
public final class Numbers {
    private Numbers() {
    }

    public static int plus(int a, int b) {
        return fit((long) a + b, a, " + ", b);
    }

    public static int minus(int a, int b) {
        return fit((long) a - b, a, " - ", b);
    }

    public static int times(int a, int b) {
        return fit((long) a * b, a, " * ", b);
    }

    public static int quotient(int a, int b) {
        if (b == 0) {
            throw new EvalError("Cannot divide " + a + " by 0.");
        }
        return b == -1 ? minus(0, a) : Math.floorDiv(a, b);
    }

    public static int remainder(int a, int b) {
        if (b <= 0) {
            throw new EvalError("Cannot compute " + a + " % " + b + ": the divisor must be positive.");
        }
        return Math.floorMod(a, b);
    }

    public static int power(int base, int exponent) {
        if (exponent < 0 || base == 0 && exponent == 0) {
            throw new EvalError("Cannot compute " + base + " ^ " + exponent + ", which is not defined as an integer.");
        }
        if (base >= -1 && base <= 1) {
            return base == -1 && exponent % 2 == 0 ? 1 : base;
        }
        int result = 1;
        for (int i = 0; i < exponent; i++) {
            result = fit((long) result * base, base, " ^ ", exponent);
        }
        return result;
    }

    /** {@code value \in low..high}. */
    public static boolean isBetween(Universe universe, Val value, int low, int high) {
        return value instanceof IntVal number ? low <= number.value && number.value <= high
                : Sets.isElement(value, Sets.interval(universe, low, high));
    }

    private static int fit(long result, int a, String operator, int b) {
        if (result != (int) result) {
            throw overflow(a, operator, b);
        }
        return (int) result;
    }

    private static EvalError overflow(int a, String operator, int b) {
        return new EvalError("Overflow: " + a + operator + b + " is outside -2147483648..2147483647.");
    }
}
