package org.primed.checker.internal.library;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.IntVal;
import org.primed.checker.internal.value.LazyFunction;
import org.primed.checker.internal.value.Numbers;
import org.primed.checker.internal.value.SetAlgebra;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValBuffer;
import org.primed.checker.internal.value.Values;

/** The natives of modules Bags and BagsExt. */
final class BagOperators {
    private BagOperators() {
    }

    static @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "\\oplus" -> operator.pure(call -> combine(call, bag(call, 0), bag(call, 1), 1));
            case "\\ominus" -> operator.pure(call -> combine(call, bag(call, 0), bag(call, 1), -1));
            case "IsABag" -> operator.pure(BagOperators::isBag);
            case "BagUnion" -> operator.pure(BagOperators::union);
            case "BagCardinality" -> operator.pure(BagOperators::cardinality);
            case "SubBag" -> operator.pure(BagOperators::subBags);
            case "BagOfAll" -> operator.pure(BagOperators::image);
            case "FoldBag" -> operator.pure(BagOperators::fold);
            default -> null;
        };
    }

    /** FALSE rather than an error for what is no function, or has values that are no numbers. */
    private static Val isBag(Call call) {
        boolean function = call.value(0) instanceof FunVal || call.value(0) instanceof LazyFunction;
        return BoolVal.of(function && Arrays.stream(call.function(0).values)
                .allMatch(copies -> copies instanceof IntVal number && number.value > 0));
    }

    /** The bag of a function's values. */
    static Val ofValues(Call call) {
        Map<Val, Val> counts = new HashMap<>();
        for (Val value : call.function(0).values) {
            add(call, counts, value, call.universe().integer(1));
        }
        return RecordBuilder.function(call.universe(), counts);
    }

    /** Adds the copies of the second bag to the first, or takes them out if {@code sign} is -1. */
    private static FunVal combine(Call call, FunVal first, FunVal second, int sign) {
        SetVal candidates = sign > 0 ? (SetVal) SetAlgebra.union(first.domain, second.domain) : first.domain;
        var elements = new ValBuffer(candidates.size());
        var counts = new ValBuffer(candidates.size());
        for (Val element : candidates.elements) {
            int count = Numbers.plus(copiesIn(element, first), sign * copiesIn(element, second));
            if (sign > 0 || count > 0) {
                elements.add(element);
                counts.add(call.universe().integer(count));
            }
        }
        return FunVal.of((SetVal) elements.toSubsetOf(call.universe(), candidates), counts.toArray());
    }

    private static Val union(Call call) {
        FunVal union = FunVal.EMPTY;
        for (Val member : call.listedSet(0).elements) {
            if (!(member instanceof FunVal bag && isBag(bag))) {
                throw call.mustBe(0, "a set of bags");
            }
            union = combine(call, union, bag, 1);
        }
        return union;
    }

    private static Val cardinality(Call call) {
        int total = 0;
        for (Val count : bag(call, 0).values) {
            total = Numbers.plus(total, Values.integer(count));
        }
        return call.universe().integer(total);
    }

    private static Val subBags(Call call) {
        Universe universe = call.universe();
        FunVal bag = bag(call, 0);
        Val[] ranges = new Val[bag.values.length];
        Arrays.setAll(ranges, i -> Sets.interval(universe, 0, Values.integer(bag.values[i])));
        Val countings = Sets.product(universe, bag.domain, ranges);
        call.requireRoomFor(Sets.size(countings));
        var subBags = new ValBuffer();
        Sets.forEach(universe, countings, counts -> subBags.add(combine(call, (FunVal) counts, FunVal.EMPTY, -1)));
        return subBags.toSet(universe);
    }

    private static Val image(Call call) {
        FunVal bag = bag(call, 1);
        Map<Val, Val> counts = new HashMap<>();
        for (int i = 0; i < bag.values.length; i++) {
            add(call, counts, call.operator(0).apply(bag.domain.elements[i]), bag.values[i]);
        }
        return RecordBuilder.function(call.universe(), counts);
    }

    private static Val fold(Call call) {
        FunVal bag = bag(call, 2);
        Val result = call.value(1);
        for (int i = 0; i < bag.values.length; i++) {
            for (int left = Values.integer(bag.values[i]); left > 0; left--) {
                call.universe().poll();
                result = call.operator(0).apply(result, bag.domain.elements[i]);
            }
        }
        return result;
    }

    private static void add(Call call, Map<Val, Val> counts, Val element, Val copies) {
        counts.merge(Values.plain(element), copies,
                (a, b) -> call.universe().integer(Numbers.plus(Values.integer(a), Values.integer(b))));
    }

    private static int copiesIn(Val element, FunVal bag) {
        int position = bag.indexOf(element);
        return position < 0 ? 0 : Values.integer(bag.values[position]);
    }

    private static FunVal bag(Call call, int position) {
        FunVal bag = call.table(position, "a bag");
        if (!isBag(bag)) {
            throw call.mustBe(position, "a bag, whose counts are natural numbers");
        }
        return bag;
    }

    /** Specs keep counts of 0 in their bags, and the definitions cope with that. */
    private static boolean isBag(FunVal function) {
        for (Val count : function.values) {
            if (!(count instanceof IntVal number && number.value >= 0)) {
                return false;
            }
        }
        return true;
    }
}
