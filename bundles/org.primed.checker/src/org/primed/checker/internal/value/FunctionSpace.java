package org.primed.checker.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Seq(range)}, or {@code [domain -> range]} where the domain cannot be enumerated. */
final class FunctionSpace extends LazySet {
    /** Null for sequences. */
    final @Nullable Val domain;
    final Val range;

    FunctionSpace(Universe universe, @Nullable Val domain, Val range) {
        super(universe);
        this.domain = domain;
        this.range = range;
    }

    @Override
    public Membership test(Val value) {
        if (Values.sortOf(value) != FUNCTION) {
            return Membership.ofStranger(value);
        }
        if (domain != null && !Values.equal(Functions.domain(value), domain)) {
            return Membership.NO;
        }
        FunVal function = Functions.table(value);
        return domain != null || function.isSequence() ? Sets.testAll(range, function.values) : Membership.NO;
    }

    @Override
    public long bound() {
        return ENDLESS;
    }

    @Override
    public boolean isInfinite() {
        if (domain == null) {
            return range instanceof SetVal || Sets.isInfinite(range) || Sets.bound(range) != ENDLESS
                    && Sets.size(range) > 0;
        }
        return Sets.isInfinite(domain) && (Sets.isInfinite(range) || range instanceof SetVal set && set.size() > 1);
    }

    /** Whether it certainly has an element. */
    boolean isInhabited() {
        return domain == null || Sets.isInfinite(range) || range instanceof SetVal set && set.size() > 0;
    }

    @Override
    protected List<Val> parts() {
        return domain == null ? List.of(range) : List.of(domain, range);
    }

    @Override
    protected SetVal build() {
        throw new IllegalStateException("An endless set is never listed.");
    }

    @Override
    public String toString() {
        return domain == null ? "Seq(" + range + ")" : "[" + domain + " -> " + range + "]";
    }
}
