package org.primed.checker.internal.lower;

import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.value.Val;
import org.primed.language.term.Symbol;

/** The surroundings of a term: the local names in scope, and the instance that it is read in. Immutable. */
public final class Env {
    final Substitution substitution;
    private final @Nullable Symbol symbol;
    private final @Nullable Meaning meaning;
    private final @Nullable Env outer;

    Env(Substitution substitution) {
        this(substitution, null, null, null);
    }

    private Env(Substitution substitution, @Nullable Symbol symbol, @Nullable Meaning meaning, @Nullable Env outer) {
        this.substitution = substitution;
        this.symbol = symbol;
        this.meaning = meaning;
        this.outer = outer;
    }

    Env bind(Symbol name, Meaning value) {
        return new Env(substitution, name, value, this);
    }

    /** Binds a name to a constant value. */
    public Env bind(Symbol name, Val value) {
        return bind(name, new Meaning.Fixed(value));
    }

    Env within(Substitution instance) {
        return new Env(instance, null, null, this);
    }

    @Nullable Meaning find(Symbol name) {
        for (Env env = this; env != null; env = env.outer) {
            if (env.symbol == name) {
                return env.meaning;
            }
        }
        return null;
    }
}
