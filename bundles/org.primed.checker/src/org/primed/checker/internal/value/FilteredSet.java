package org.primed.checker.internal.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code {x \in base : predicate}}, where the base is too large to list. */
final class FilteredSet extends LazySet {
    private final Val base;
    private final Closure predicate;

    FilteredSet(Universe universe, Val base, Closure predicate) {
        super(universe);
        this.base = base;
        this.predicate = predicate;
    }

    @Override
    public Membership test(Val value) {
        Membership found = Sets.test(base, value);
        return found == Membership.YES ? Membership.of(predicate.test(value)) : found;
    }

    @Override
    public long bound() {
        return Sets.bound(base);
    }

    @Override
    public Val @Nullable [] chunk(int number) {
        if (bound() <= universe.maxSetSize()) {
            return super.chunk(number);
        }
        requireEnumerable();
        Val[] candidates = Sets.chunk(universe, base, number);
        return candidates == null ? null : Arrays.stream(candidates).filter(predicate::test).toArray(Val[]::new);
    }

    @Override
    protected List<Val> parts() {
        return List.of(base, predicate);
    }

    @Override
    protected SetVal build() {
        return select(base, predicate::test);
    }

    @Override
    public String toString() {
        return "{x \\in " + base + " : ...}";
    }
}
