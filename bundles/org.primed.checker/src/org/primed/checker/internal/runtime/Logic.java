package org.primed.checker.internal.runtime;

import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.IntVal;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/** The comparisons and connectives that are strict. */
public final class Logic {
    private Logic() {
    }

    public static boolean not(boolean operand) {
        return !operand;
    }

    public static boolean equivalent(boolean a, boolean b) {
        return a == b;
    }

    public static boolean less(int a, int b) {
        return a < b;
    }

    public static boolean atMost(int a, int b) {
        return a <= b;
    }

    public static boolean greater(int a, int b) {
        return a > b;
    }

    public static boolean atLeast(int a, int b) {
        return a >= b;
    }

    public static boolean mayDiffer(Context context, int variable, Val value) {
        Val assigned = context.next[variable];
        return assigned == null || !Values.equal(assigned, value);
    }

    /** {@code value = number}. */
    public static boolean isInteger(Universe universe, Val value, int number) {
        return value instanceof IntVal integer ? integer.value == number
                : Values.equal(value, universe.integer(number));
    }

    public static EvalError nothingToChoose(Val set) {
        return new EvalError("CHOOSE finds no element of " + EvalError.show(set) + " that satisfies its condition.");
    }
}
