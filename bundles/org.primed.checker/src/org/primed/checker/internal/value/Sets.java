package org.primed.checker.internal.value;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Making sets, asking about their elements, and enumerating them. A "set" is a SetVal or a LazySet. */
public final class Sets {
    public static final SetVal BOOLEANS = SetVal.ofSorted(BoolVal.FALSE, BoolVal.TRUE);
    private static final int LISTED_INTERVAL = 64;

    private Sets() {
    }

    /** The set of any values in any order. */
    public static Val of(Universe universe, Val... items) {
        if (items.length == 1 && !items[0].isOpaque()) {
            return SetVal.ofSorted(items[0]);
        }
        var buffer = new ValBuffer(items.length);
        buffer.addAll(items);
        return buffer.toSet(universe);
    }

    public static Val interval(Universe universe, int low, int high) {
        long size = (long) high - low + 1;
        if (size <= 0) {
            return SetVal.EMPTY;
        }
        if (size > LISTED_INTERVAL) {
            return new Interval(universe, low, high);
        }
        return low == 1 ? universe.tupleDomain(high) : universe.range(low, (int) size);
    }

    public static Val powerSet(Universe universe, Val base) {
        return new PowerSet(universe, require(base));
    }

    public static Val sequences(Universe universe, Val range) {
        return bound(range) == 0 ? SetVal.ofSorted(FunVal.EMPTY) : new FunctionSpace(universe, null, range);
    }

    public static Val functions(Universe universe, Val domain, Val range) {
        require(range);
        if (bound(domain) == LazySet.ENDLESS) {
            boolean inhabited = isInfinite(domain) || domain instanceof FunctionSpace space && space.isInhabited();
            return bound(range) == 0 && inhabited ? SetVal.EMPTY : new FunctionSpace(universe, domain, range);
        }
        SetVal keys = expand(domain);
        Val[] ranges = new Val[keys.size()];
        Arrays.fill(ranges, range);
        return new ProductSet(universe, keys, ranges);
    }

    /** A set of records or tuples. Takes the array over. */
    public static Val product(Universe universe, SetVal domain, Val[] ranges) {
        for (Val range : ranges) {
            require(range);
        }
        return new ProductSet(universe, domain, ranges);
    }

    /** Whether {@code {x \in set : p}} should be {@link #filterLazily}, not listed. */
    public static boolean isVast(Val set) {
        return set instanceof LazySet lazy && lazy.isVast();
    }

    public static Val filterLazily(Universe universe, Val base, Val predicate) {
        return new FilteredSet(universe, base, (Closure) predicate);
    }

    public static boolean isElement(Val value, Val set) {
        Membership found = test(set, value);
        if (found == Membership.UNDEFINED) {
            throw new EvalError("Cannot tell whether " + EvalError.show(value) + " is in " + EvalError.show(set)
                    + ": it cannot be compared with the elements.");
        }
        return found == Membership.YES;
    }

    public static Membership test(Val set, Val value) {
        if (set instanceof SetVal listed) {
            return listed.indexOf(value) >= 0 ? Membership.YES : testAbsent(listed, value);
        }
        return lazy(set).testOrRecall(value);
    }

    /** The set in its plain form. */
    public static SetVal expand(Val set) {
        return set instanceof SetVal listed ? listed : lazy(set).expand();
    }

    /** Enumerates a set in parts, from number 0 until the result is null. The parts are not to be written to. */
    public static Val @Nullable [] chunk(Universe universe, Val set, int number) {
        universe.poll();
        if (set instanceof SetVal listed) {
            return number == 0 ? listed.elements : null;
        }
        return lazy(set).chunk(number);
    }

    public static void forEach(Universe universe, Val set, Consumer<Val> action) {
        anyMatch(universe, set, element -> {
            action.accept(element);
            return false;
        });
    }

    public static boolean anyMatch(Universe universe, Val set, Predicate<Val> test) {
        for (int number = 0;; number++) {
            Val[] elements = chunk(universe, set, number);
            if (elements == null) {
                return false;
            }
            for (Val element : elements) {
                if (test.test(element)) {
                    return true;
                }
            }
        }
    }

    public static int cardinality(Val set) {
        long size = size(set);
        if (size > Integer.MAX_VALUE) {
            throw new EvalError("Overflow: the cardinality of " + EvalError.show(set) + " exceeds 2147483647.");
        }
        return (int) size;
    }

    public static boolean isFinite(Val set) {
        if (bound(set) == LazySet.ENDLESS && !isInfinite(set)) {
            throw new EvalError("Cannot tell whether " + EvalError.show(set) + " is finite.");
        }
        return bound(set) != LazySet.ENDLESS;
    }

    /** The number of elements, saturated at {@link LazySet#HUGE}. */
    public static long size(Val set) {
        if (set instanceof SetVal listed) {
            return listed.size();
        }
        LazySet lazy = lazy(set);
        lazy.requireEnumerable();
        return lazy.size();
    }

    /** See {@link LazySet#bound}. */
    public static long bound(Val set) {
        return set instanceof SetVal listed ? listed.size() : lazy(set).bound();
    }

    public static Val require(Val set) {
        return set instanceof SetVal ? set : lazy(set);
    }

    static boolean isInfinite(Val set) {
        return set instanceof LazySet lazy && lazy.isInfinite();
    }

    /** Whether all the values are elements. */
    static Membership testAll(Val set, Val[] values) {
        for (Val value : values) {
            Membership found = test(set, value);
            if (found != Membership.YES) {
                return found;
            }
        }
        return Membership.YES;
    }

    static LazySet lazy(Val set) {
        if (set instanceof LazySet lazy) {
            return lazy;
        }
        throw EvalError.expected("a set", set);
    }

    private static Membership testAbsent(SetVal set, Val value) {
        Val[] elements = set.elements;
        if (elements.length == 0 || elements[0].sort == value.sort || value.sort == Val.MODEL_VALUE) {
            return Membership.NO;
        }
        byte sort = Values.sortOf(value);
        for (Val element : elements) {
            if (value.isOpaque() && element.sort == sort && Values.equal(element, Values.plainIfSmall(value))) {
                return Membership.YES;
            }
            if (!value.isOpaque() && Values.comparable(element.sort, sort)) {
                return Membership.NO;
            }
        }
        return value.isOpaque() ? Membership.NO : Membership.UNDEFINED;
    }
}
