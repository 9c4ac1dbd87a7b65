package org.primed.checker.internal.value;

import java.util.List;

/** An intersection or a difference whose left side is too large to list. */
final class CombinedSet extends LazySet {
    private final Val left;
    private final Val right;
    private final boolean difference;

    CombinedSet(Universe universe, Val left, Val right, boolean difference) {
        super(universe);
        this.left = left;
        this.right = right;
        this.difference = difference;
    }

    @Override
    public Membership test(Val value) {
        Membership found = Sets.test(left, value);
        return found == Membership.YES ? Membership.of(passes(value)) : found;
    }

    @Override
    public long bound() {
        return Sets.bound(left);
    }

    @Override
    public boolean isInfinite() {
        return difference && Sets.isInfinite(left) && Sets.bound(right) != ENDLESS;
    }

    @Override
    protected List<Val> parts() {
        return List.of(left, right);
    }

    @Override
    protected SetVal build() {
        return select(left, this::passes);
    }

    @Override
    public String toString() {
        return operand(left) + (difference ? " \\ " : " \\cap ") + operand(right);
    }

    private boolean passes(Val value) {
        return Sets.test(right, value) == Membership.YES != difference;
    }
}
