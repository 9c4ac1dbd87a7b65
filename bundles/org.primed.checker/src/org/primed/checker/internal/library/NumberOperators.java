package org.primed.checker.internal.library;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.LazySet;
import org.primed.checker.internal.value.Val;

/** The natives of modules Bitwise and Combinatorics. */
final class NumberOperators {
    private NumberOperators() {
    }

    static @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "&" -> operator.pure(call -> call.universe().integer(call.integer(0) & call.integer(1)));
            case "|" -> operator.pure(call -> call.universe().integer(call.integer(0) | call.integer(1)));
            case "^^" -> operator.pure(call -> call.universe().integer(call.integer(0) ^ call.integer(1)));
            case "Not" -> operator.pure(NumberOperators::flip);
            case "shiftR" -> operator.pure(NumberOperators::shiftRight);
            case "choose" -> operator.pure(NumberOperators::choose);
            default -> null;
        };
    }

    /** The number of subsets of k out of n, saturated at {@link LazySet#HUGE}. */
    static long binomial(int n, int k) {
        if (k > n) {
            return 0;
        }
        var ways = BigInteger.ONE;
        for (int i = 1; i <= Math.min(k, n - k); i++) {
            ways = ways.multiply(BigInteger.valueOf(n - i + 1)).divide(BigInteger.valueOf(i));
            if (ways.bitLength() >= Long.SIZE - 1) {
                return LazySet.HUGE;
            }
        }
        return ways.longValue();
    }

    private static Val flip(Call call) {
        int number = call.natural(0);
        return call.universe().integer(number == 0 ? 0 : number ^ -1 >>> Integer.numberOfLeadingZeros(number));
    }

    private static Val shiftRight(Call call) {
        // Java takes the distance modulo 32.
        return call.universe().integer(call.natural(0) >> Math.min(call.natural(1), Integer.SIZE - 1));
    }

    private static Val choose(Call call) {
        long ways = binomial(call.natural(0), call.natural(1));
        if (ways > Integer.MAX_VALUE) {
            throw call.failure("the result exceeds 2147483647");
        }
        return call.universe().integer((int) ways);
    }
}
