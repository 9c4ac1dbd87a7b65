package org.primed.checker.internal.library;

import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.IntVal;
import org.primed.checker.internal.value.Interval;
import org.primed.checker.internal.value.Numbers;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.Val;

/** The natives of module FiniteSetsExt. */
final class SetOperators {
    private SetOperators() {
    }

    static @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "FoldSet" -> operator.pure(SetOperators::fold);
            case "Quantify" -> operator.pure(SetOperators::count);
            case "kSubset" -> operator.pure(SetOperators::subsetsOfSize);
            case "Max" -> operator.pure(call -> extreme(call, true));
            case "Min" -> operator.pure(call -> extreme(call, false));
            default -> null;
        };
    }

    private static Val fold(Call call) {
        Closure combine = call.operator(0);
        Val[] result = {call.value(1)};
        Sets.forEach(call.universe(), call.finiteSet(2), element -> result[0] = combine.apply(element, result[0]));
        return result[0];
    }

    private static Val count(Call call) {
        Closure test = call.operator(1);
        int[] count = {0};
        Sets.forEach(call.universe(), call.finiteSet(0), element -> {
            if (test.test(element)) {
                count[0] = Numbers.plus(count[0], 1);
            }
        });
        return call.universe().integer(count[0]);
    }

    private static Val subsetsOfSize(Call call) {
        int size = call.integer(0);
        SetVal base = call.listedSet(1);
        return size < 0 || size > base.size() ? SetVal.EMPTY : new SubsetsOfSize(call.universe(), base, size);
    }

    private static Val extreme(Call call, boolean largest) {
        if (call.value(0) instanceof Interval interval) {
            return interval.elementAt(largest ? interval.size() - 1 : 0);
        }
        // Values of one sort are adjacent in a set, so its ends tell whether all are integers.
        Val[] elements = call.listedSet(0).elements;
        if (elements.length > 0 && elements[0] instanceof IntVal least
                && elements[elements.length - 1] instanceof IntVal greatest) {
            return largest ? greatest : least;
        }
        throw call.mustBe(0, "a set of one or more integers");
    }
}
