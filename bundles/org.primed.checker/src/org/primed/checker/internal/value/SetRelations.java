package org.primed.checker.internal.value;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Inclusion and equality of sets, by their structure where they cannot be enumerated. */
public final class SetRelations {
    private SetRelations() {
    }

    public static boolean isSubset(Val a, Val b) {
        Sets.require(b);
        if (a instanceof SetVal listed) {
            for (Val element : listed.elements) {
                if (!Sets.isElement(element, b)) {
                    return false;
                }
            }
            return true;
        }
        LazySet lazy = Sets.lazy(a);
        Membership known = includesByStructure(b, lazy);
        if (known != Membership.UNDEFINED) {
            return known == Membership.YES;
        }
        return !Sets.anyMatch(lazy.universe, a, element -> !Sets.isElement(element, b));
    }

    /** One of the sets is lazy. */
    static boolean equal(Val a, Val b) {
        if (Sets.bound(a) == LazySet.ENDLESS || Sets.bound(b) == LazySet.ENDLESS) {
            boolean firstIsSmaller = Sets.bound(a) <= Sets.bound(b);
            Val smaller = firstIsSmaller ? a : b;
            Val larger = firstIsSmaller ? b : a;
            if (Sets.isInfinite(larger) && Sets.bound(smaller) != LazySet.ENDLESS) {
                return false;
            }
            return isSubset(smaller, larger) && isSubset(larger, smaller);
        }
        if (a == SetVal.EMPTY || b == SetVal.EMPTY) {
            LazySet lazy = Sets.lazy(a == SetVal.EMPTY ? b : a);
            return !Sets.anyMatch(lazy.universe, lazy, element -> true);
        }
        long size = Sets.size(a);
        return size == Sets.size(b) && isSubset(a, b) && (size < LazySet.HUGE || isSubset(b, a));
    }

    private static Membership includesByStructure(Val outer, LazySet inner) {
        if (inner == outer || outer instanceof NamedSet named && named.name == NamedSet.Name.ANY) {
            return Membership.YES;
        }
        if (inner.isInfinite() && Sets.bound(outer) != LazySet.ENDLESS) {
            return Membership.NO;
        }
        return switch (inner) {
            case Interval s when outer instanceof Interval t -> Membership.of(t.low <= s.low && s.high <= t.high);
            case Interval s when outer instanceof NamedSet t && t.holdsNumbers() ->
                    Membership.of(t.name != NamedSet.Name.NAT || s.low >= 0);
            case NamedSet s when outer instanceof NamedSet t && s.holdsNumbers() && t.holdsNumbers() ->
                    Membership.of(s.name.compareTo(t.name) <= 0);
            case NamedSet s when outer instanceof NamedSet t && s.name == t.name -> Membership.YES;
            case PowerSet s when outer instanceof PowerSet t -> Membership.of(isSubset(s.base, t.base));
            case FunctionSpace s when outer instanceof FunctionSpace t && sameDomains(s, t) ->
                    Membership.of(isSubset(s.range, t.range));
            case FunctionSpace s when outer instanceof FunctionSpace t && s.domain != null && t.domain != null ->
                    !Values.equal(s.domain, t.domain) ? s.isInhabited() ? Membership.NO : Membership.UNDEFINED
                            : surelyIncludes(t.range, s.range) ? Membership.YES : Membership.UNDEFINED;
            case ProductSet s when outer instanceof ProductSet t && s.isInfinite() && Values.same(s.domain, t.domain) ->
                    Membership.of(IntStream.range(0, s.ranges.length)
                            .allMatch(i -> isSubset(s.ranges[i], t.ranges[i])));
            case ProductSet s when outer instanceof ProductSet t && Values.same(s.domain, t.domain)
                    && IntStream.range(0, s.ranges.length).allMatch(i -> surelyIncludes(t.ranges[i], s.ranges[i])) ->
                    Membership.YES;
            case UnionSet s -> Membership.of(Arrays.stream(s.members).allMatch(member -> isSubset(member, outer)));
            default -> includesThroughParts(outer, inner);
        };
    }

    private static Membership includesThroughParts(Val outer, LazySet inner) {
        boolean included = outer instanceof UnionSet union
                && Arrays.stream(union.members).anyMatch(member -> includesByStructure(member, inner) == Membership.YES)
                || (inner instanceof CombinedSet || inner instanceof FilteredSet)
                && surelyIncludes(outer, inner.parts().getFirst());
        return included ? Membership.YES : Membership.UNDEFINED;
    }

    private static boolean surelyIncludes(Val outer, Val inner) {
        return inner instanceof SetVal listed ? Sets.testAll(outer, listed.elements) == Membership.YES
                : includesByStructure(outer, Sets.lazy(inner)) == Membership.YES;
    }

    private static boolean sameDomains(FunctionSpace a, FunctionSpace b) {
        return a.domain == null ? b.domain == null
                : b.domain != null && Sets.isInfinite(a.domain) && Values.equal(a.domain, b.domain);
    }
}
