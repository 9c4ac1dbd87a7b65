package org.primed.checker.internal.library;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Functions;
import org.primed.checker.internal.value.SetAlgebra;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/** The natives of modules Functions and Folds. */
final class FunctionOperators {
    private FunctionOperators() {
    }

    static @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "Range" -> operator.pure(FunctionOperators::range);
            case "IsInjective" -> operator.pure(FunctionOperators::isInjective);
            case "AntiFunction" -> operator.pure(FunctionOperators::inverse);
            case "FoldFunction" -> operator.pure(FunctionOperators::fold);
            case "FoldFunctionOnSet" -> operator.pure(FunctionOperators::foldOnSet);
            case "MapThenFoldSet" -> operator.pure(FunctionOperators::mapThenFold);
            default -> null;
        };
    }

    static Val range(Call call) {
        return Sets.of(call.universe(), call.function(0).values);
    }

    static Val fold(Call call) {
        Closure combine = call.operator(0);
        Val result = call.value(1);
        for (Val value : call.function(2).values) {
            result = combine.apply(value, result);
        }
        return result;
    }

    private static Val isInjective(Call call) {
        return BoolVal.of(Sets.size(range(call)) == call.function(0).values.length);
    }

    private static Val inverse(Call call) {
        FunVal function = call.function(0);
        Map<Val, Val> firstKeys = new HashMap<>();
        for (int i = 0; i < function.values.length; i++) {
            firstKeys.putIfAbsent(Values.plain(function.values[i]), function.domain.elements[i]);
        }
        return RecordBuilder.function(call.universe(), firstKeys);
    }

    private static Val foldOnSet(Call call) {
        Closure combine = call.operator(0);
        Val result = call.value(1);
        for (Val key : call.listedSet(3).elements) {
            result = combine.apply(Functions.apply(call.value(2), key), result);
        }
        return result;
    }

    private static Val mapThenFold(Call call) {
        Val left = call.listedSet(4);
        Val[] chosen = new Val[Sets.cardinality(left)];
        for (int i = 0; i < chosen.length; i++) {
            call.universe().poll();
            chosen[i] = call.operator(3).apply(left);
            if (!Sets.isElement(chosen[i], left)) {
                throw call.failure("its fourth argument picked " + EvalError.show(chosen[i]) + ", which is not in "
                        + EvalError.show(left));
            }
            left = SetAlgebra.without(call.universe(), left, chosen[i]);
        }
        Val result = call.value(1);
        for (int i = chosen.length - 1; i >= 0; i--) {
            result = call.operator(0).apply(call.operator(2).apply(chosen[i]), result);
        }
        return result;
    }
}
