package org.primed.checker.internal.value;

import java.util.List;

/** One of the infinite sets that TLA+ and its standard modules name. */
public final class NamedSet extends LazySet {
    /** The number sets are in order of inclusion. */
    public enum Name {
        NAT("Nat"), INT("Int"), REAL("Real"), STRING("STRING"), ANY("Any");

        private final String text;

        Name(String text) {
            this.text = text;
        }
    }

    final Name name;

    public NamedSet(Universe universe, Name name) {
        super(universe);
        this.name = name;
    }

    @Override
    public Membership test(Val value) {
        if (name == Name.ANY) {
            return Membership.YES;
        }
        if (name == Name.STRING) {
            return value instanceof StrVal ? Membership.YES : Membership.ofStranger(value);
        }
        return value instanceof IntVal number ? Membership.of(name != Name.NAT || number.value >= 0)
                : Membership.ofStranger(value);
    }

    boolean holdsNumbers() {
        return name.compareTo(Name.REAL) <= 0;
    }

    @Override
    public long bound() {
        return ENDLESS;
    }

    @Override
    public boolean isInfinite() {
        return true;
    }

    @Override
    protected List<Val> parts() {
        return List.of();
    }

    @Override
    protected SetVal build() {
        throw new IllegalStateException("An infinite set is never listed.");
    }

    @Override
    public String toString() {
        return name.text;
    }
}
