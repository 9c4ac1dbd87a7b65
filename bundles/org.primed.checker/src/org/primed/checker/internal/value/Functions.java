package org.primed.checker.internal.value;

import java.util.Map;

/** Applying and changing functions. A "function" is a FunVal or a LazyFunction. */
public final class Functions {
    private static final int TABULATED_DOMAIN = 100_000;

    private Functions() {
    }

    public static Val apply(Val function, Val key) {
        if (function instanceof FunVal table) {
            int position = table.indexOf(key);
            if (position >= 0) {
                return table.values[position];
            }
        }
        return applyOtherwise(function, key);
    }

    public static Val applyToInteger(Universe universe, Val function, int key) {
        if (function instanceof FunVal table && table.rangeStart != SetVal.NO_RANGE) {
            long offset = (long) key - table.rangeStart;
            if (offset >= 0 && offset < table.values.length) {
                return table.values[(int) offset];
            }
        }
        return apply(function, universe.integer(key));
    }

    /** For a key that is a model value or a string of the spec's text, of which there is one object each. */
    public static Val applyToAtom(Val function, Val key) {
        if (function instanceof FunVal table && table.values.length <= 16) {
            Val[] keys = table.domain.elements;
            for (int i = 0; i < keys.length; i++) {
                if (keys[i] == key) {
                    return table.values[i];
                }
            }
        }
        return apply(function, key);
    }

    /** {@code function[first, second]}, without making the pair. */
    public static Val applyToPair(Universe universe, Val function, Val first, Val second) {
        if (function instanceof FunVal table) {
            long hash = Hashes.EMPTY_FUNCTION + Hashes.ofMapping(universe.integer(1).hash, first.hash)
                    + Hashes.ofMapping(universe.integer(2).hash, second.hash);
            int position = table.domain.indexOfPair(hash, first, second);
            if (position >= 0) {
                return table.values[position];
            }
        }
        return apply(function, universe.tuple(first, second));
    }

    public static Val domain(Val function) {
        return function instanceof LazyFunction lazy ? lazy.domain : table(function).domain;
    }

    /** The function, tabulated. Its values may be opaque. */
    public static FunVal table(Val function) {
        if (function instanceof FunVal table) {
            return table;
        }
        if (function instanceof LazyFunction lazy) {
            return lazy.tabulate();
        }
        throw EvalError.expected("a function", function);
    }

    /** Whether {@code [x \in domain |-> e]} should be {@link #lazy}, not tabulated. */
    public static boolean isVastDomain(Val domain) {
        return domain instanceof LazySet set && set.bound() > TABULATED_DOMAIN;
    }

    public static Val lazy(Universe universe, Val domain, Val body) {
        return new LazyFunction(universe, Sets.require(domain), (Closure) body, Map.of());
    }

    /** A function definition's value. It need not be defined where it is never applied. */
    public static Val tabulateIfPossible(Universe universe, Val domain, Val body) {
        Val lazy = lazy(universe, domain, body);
        try {
            return isVastDomain(domain) ? lazy : table(lazy);
        } catch (EvalError partial) {
            return lazy;
        }
    }

    /** Returns the key, which must be in the domain. */
    public static Val requireInDomain(Val key, Val domain) {
        if (Sets.test(domain, key) != Membership.YES) {
            throw new EvalError("A function was applied to " + EvalError.show(key) + ", which is not in its domain "
                    + EvalError.show(domain) + ".");
        }
        return key;
    }

    /** The first step of EXCEPT: a position for {@link #valueAt} and {@link #replace}, or -1 outside the domain. */
    public static int position(Val function, Val key) {
        if (function instanceof FunVal table) {
            int position = table.indexOf(key);
            if (position < 0) {
                // Fails where the key cannot be compared with the domain's elements.
                Sets.isElement(key, table.domain);
            }
            return position;
        }
        return Sets.isElement(key, domain(function)) ? 0 : -1;
    }

    public static Val valueAt(Val function, Val key, int position) {
        return function instanceof FunVal table ? table.values[position] : ((LazyFunction) function).at(key);
    }

    public static Val replace(Val function, Val key, int position, Val value) {
        return function instanceof FunVal table ? table.with(position, value)
                : ((LazyFunction) function).with(key, value);
    }

    /** {@code key :> value}. */
    public static Val single(Val key, Val value) {
        return FunVal.of(SetVal.ofSorted(Values.plain(key)), new Val[] {value});
    }

    /** {@code preferred @@ other}. */
    public static Val merge(Val preferred, Val other) {
        FunVal first = table(preferred);
        FunVal second = table(other);
        SetVal domain = (SetVal) SetAlgebra.union(first.domain, second.domain);
        Val[] values = new Val[domain.size()];
        int i = 0;
        int j = 0;
        for (int n = 0; n < values.length; n++) {
            if (j < second.values.length && Values.same(second.domain.elements[j], domain.elements[n])) {
                values[n] = second.values[j++];
            }
            if (i < first.values.length && Values.same(first.domain.elements[i], domain.elements[n])) {
                values[n] = first.values[i++];
            }
        }
        return FunVal.of(domain, values);
    }

    private static Val applyOtherwise(Val function, Val key) {
        if (function instanceof LazyFunction lazy) {
            return lazy.at(requireInDomain(key, lazy.domain));
        }
        if (!(function instanceof FunVal table)) {
            throw new EvalError("Cannot " + (key instanceof StrVal field ? "take the field " + field.text + " of "
                    + EvalError.show(function) + ", which is not a record."
                    : "apply " + EvalError.show(function) + ", which is not a function, to "
                            + EvalError.show(key) + "."));
        }
        if (key instanceof StrVal field && table.values.length > 0 && table.domain.elements[0] instanceof StrVal) {
            throw new EvalError("The record " + EvalError.show(table) + " has no field " + field.text + ".");
        }
        throw new EvalError("Cannot apply " + EvalError.show(table) + " to " + EvalError.show(key)
                + ", which is not in its domain.");
    }
}
