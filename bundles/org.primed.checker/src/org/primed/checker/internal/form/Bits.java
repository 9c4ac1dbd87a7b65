package org.primed.checker.internal.form;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable set of small numbers. */
public final class Bits {
    public static final Bits NONE = new Bits(new int[0]);

    private final int[] members;

    private Bits(int[] members) {
        this.members = members;
    }

    public static Bits of(int member) {
        return new Bits(new int[] {member});
    }

    /** The numbers from 0 up to, and without, {@code count}. */
    public static Bits below(int count) {
        int[] members = new int[count];
        for (int i = 0; i < count; i++) {
            members[i] = i;
        }
        return new Bits(members);
    }

    public boolean has(int member) {
        return Arrays.binarySearch(members, member) >= 0;
    }

    public int size() {
        return members.length;
    }

    public boolean isEmpty() {
        return members.length == 0;
    }

    /** In rising order. */
    public int[] toArray() {
        return members.clone();
    }

    public boolean includes(Bits other) {
        for (int member : other.members) {
            if (!has(member)) {
                return false;
            }
        }
        return true;
    }

    public Bits or(Bits other) {
        if (includes(other)) {
            return this;
        }
        int[] added = other.select(this, false).members;
        int[] all = Arrays.copyOf(members, members.length + added.length);
        System.arraycopy(added, 0, all, members.length, added.length);
        Arrays.sort(all);
        return new Bits(all);
    }

    public Bits and(Bits other) {
        return select(other, true);
    }

    public Bits minus(Bits other) {
        return select(other, false);
    }

    public Bits without(List<Local> locals) {
        Bits rest = this;
        for (Local local : locals) {
            rest = rest.minus(of(local.number()));
        }
        return rest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bits that && Arrays.equals(members, that.members);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(members);
    }

    private Bits select(Bits other, boolean shared) {
        int[] kept = new int[members.length];
        int count = 0;
        for (int member : members) {
            if (other.has(member) == shared) {
                kept[count++] = member;
            }
        }
        return count == members.length ? this : new Bits(Arrays.copyOf(kept, count));
    }
}
