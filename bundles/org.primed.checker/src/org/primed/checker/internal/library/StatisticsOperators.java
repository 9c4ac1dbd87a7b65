package org.primed.checker.internal.library;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.IntVal;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/** The native of module Statistics. */
final class StatisticsOperators {
    private static final double NEGLIGIBLE = 1e-17;
    /** Beyond this many standard deviations from the mean, the chance is less than a double can tell from 0. */
    private static final int FAR_OUT = 100;

    private StatisticsOperators() {
    }

    static @Nullable Native find(Binding operator) {
        return operator.name().equals("ChiSquare") ? operator.pure(StatisticsOperators::fits) : null;
    }

    private static Val fits(Call call) {
        if (call.function(0).values.length < 2 || !Values.same(call.function(0).domain, call.function(1).domain)) {
            throw call.failure("the expected and the actual counts need the same domain, of two or more elements");
        }
        double[] expected = counts(call, 0, 1);
        double[] actual = counts(call, 1, 0);
        double scale = Arrays.stream(actual).sum() / Arrays.stream(expected).sum();
        if (scale == 0) {
            throw call.failure("all the actual counts are 0");
        }
        double statistic = 0;
        for (int i = 0; i < expected.length; i++) {
            statistic += Math.pow(actual[i] - scale * expected[i], 2) / (scale * expected[i]);
        }
        return BoolVal.of(chanceOfAtLeast(statistic, expected.length - 1) >= significance(call));
    }

    /** The upper tail of the chi-square distribution, from the series of the lower incomplete gamma function. */
    private static double chanceOfAtLeast(double statistic, int degrees) {
        if (statistic > degrees + FAR_OUT * Math.sqrt(2.0 * degrees)) {
            return 0;
        }
        double x = statistic / 2;
        double shape = degrees / 2.0;
        double logTerm = shape * Math.log(x) - x - (degrees % 2 == 0 ? 0 : Math.log(Math.PI) / 2);
        for (double factor = shape; factor > 0; factor--) {
            logTerm -= Math.log(factor);
        }
        double below = 0;
        for (double next = shape + 1; next <= x + 1 || Math.exp(logTerm) > NEGLIGIBLE; next++) {
            below += Math.exp(logTerm);
            logTerm += Math.log(x / next);
        }
        return 1 - below;
    }

    private static double[] counts(Call call, int position, int least) {
        return Arrays.stream(call.function(position).values).mapToDouble(count -> {
            if (count instanceof IntVal number && number.value >= least) {
                return number.value;
            }
            throw call.mustBe(position, "a function whose values are integers of at least " + least);
        }).toArray();
    }

    private static double significance(Call call) {
        String kind = "a string with a number between 0 and 1, such as \"0.05\"";
        try {
            double level = Double.parseDouble(call.string(2));
            if (level > 0 && level < 1) {
                return level;
            }
            throw call.mustBe(2, kind);
        } catch (NumberFormatException e) {
            throw call.mustBe(2, kind);
        }
    }
}
