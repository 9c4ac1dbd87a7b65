package org.primed.checker.internal.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A finite set with an opaque element, such as {@code {Nat, {1}}}. Its list may hold one value twice. */
final class ListedSet extends LazySet {
    final Val[] items;

    ListedSet(Universe universe, Val[] items) {
        super(universe);
        this.items = items;
    }

    @Override
    public Membership test(Val value) {
        for (Val item : items) {
            if (Values.comparable(Values.sortOf(item), Values.sortOf(value)) && Values.equal(item, value)) {
                return Membership.YES;
            }
        }
        return Membership.NO;
    }

    @Override
    public long bound() {
        return items.length;
    }

    @Override
    public long size() {
        return distinctItems().length;
    }

    @Override
    public Val @Nullable [] chunk(int number) {
        return number == 0 ? distinctItems() : null;
    }

    @Override
    boolean hasPlainElements() {
        return false;
    }

    @Override
    protected List<Val> parts() {
        return Arrays.asList(items);
    }

    @Override
    protected SetVal build() {
        var all = new ValBuffer();
        for (Val item : items) {
            all.add(Values.plain(item));
        }
        return (SetVal) all.toSet(universe);
    }

    @Override
    public String toString() {
        return Arrays.stream(items).map(Val::toString).collect(Collectors.joining(", ", "{", "}"));
    }

    /** In canonical order if there is one; otherwise in an order that depends only on how the items print. */
    private Val[] distinctItems() {
        try {
            return expand().elements;
        } catch (EvalError notListable) {
            var distinct = new ArrayList<Val>();
            for (Val item : items) {
                if (distinct.stream().noneMatch(other -> Values.equal(other, item))) {
                    distinct.add(item);
                }
            }
            distinct.sort(Comparator.comparing(Val::toString));
            return distinct.toArray(Val[]::new);
        }
    }
}
