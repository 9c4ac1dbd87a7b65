package org.primed.checker.internal.library;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Effect;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.IndexedSet;
import org.primed.checker.internal.value.PowerSet;
import org.primed.checker.internal.value.ProductSet;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValBuffer;

/** Uniform draws. Sets of functions, records, tuples and subsets are drawn from part by part, never listed. */
final class RandomOperators {
    private RandomOperators() {
    }

    static @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "RandomSubset" -> operator.with(Effect.EXTERNAL, RandomOperators::subset);
            case "RandomSetOfSubsets" -> operator.with(Effect.EXTERNAL, RandomOperators::setOfSubsets);
            default -> null;
        };
    }

    static Val element(Call call) {
        Val set = call.finiteSet(0);
        if (Sets.size(set) == 0) {
            throw call.mustBe(0, "a set with one or more elements");
        }
        return draw(call, set);
    }

    private static Val subset(Call call) {
        int wanted = call.natural(0);
        Val set = call.finiteSet(1);
        long size = Sets.size(set);
        if (wanted >= size) {
            return set;
        }
        call.requireRoomFor(wanted);
        if (set instanceof SetVal listed) {
            return sample(call, listed, wanted);
        }
        Set<Val> drawn = new HashSet<>();
        while (drawn.size() < wanted) {
            drawn.add(draw(call, set));
        }
        return Sets.of(call.universe(), drawn.toArray(new Val[0]));
    }

    private static Val setOfSubsets(Call call) {
        int draws = call.natural(0);
        int averageSize = call.natural(1);
        SetVal base = call.listedSet(2);
        if (averageSize > base.size()) {
            throw call.mustBe(1, "at most the size of the set, " + base.size());
        }
        call.requireRoomFor(draws);
        var subsets = new ValBuffer();
        for (int i = 0; i < draws; i++) {
            subsets.add(thinned(call, base, (double) averageSize / base.size()));
        }
        return subsets.toSet(call.universe());
    }

    /** The set is finite and not empty. */
    private static Val draw(Call call, Val set) {
        call.universe().poll();
        SplittableRandom random = call.host().random();
        if (set instanceof ProductSet product) {
            Val[] values = new Val[product.ranges.length];
            Arrays.setAll(values, i -> draw(call, product.ranges[i]));
            return FunVal.of(product.domain, values);
        }
        if (set instanceof PowerSet subsets) {
            return thinned(call, Sets.expand(subsets.base), 0.5);
        }
        if (set instanceof SubsetsOfSize subsets) {
            return sample(call, subsets.base, subsets.k);
        }
        if (set instanceof IndexedSet indexed) {
            return indexed.elementAt(random.nextLong(indexed.size()));
        }
        Val[] elements = Sets.expand(set).elements;
        return elements[random.nextInt(elements.length)];
    }

    /** Robert Floyd's method, which takes one draw for each element. */
    private static Val sample(Call call, SetVal set, int size) {
        var taken = new BitSet();
        for (int limit = set.size() - size; limit < set.size(); limit++) {
            int position = call.host().random().nextInt(limit + 1);
            taken.set(taken.get(position) ? limit : position);
        }
        return SetVal.ofSorted(taken.stream().mapToObj(position -> set.elements[position]).toArray(Val[]::new));
    }

    private static Val thinned(Call call, SetVal set, double chanceToStay) {
        call.universe().poll();
        var kept = new ValBuffer();
        for (Val element : set.elements) {
            if (call.host().random().nextDouble() < chanceToStay) {
                kept.add(element);
            }
        }
        return kept.toSubsetOf(call.universe(), set);
    }
}
