package org.primed.language.internal.symbol;

import org.primed.language.term.Level;
import org.primed.language.term.Symbol;

/** A constant or a variable, of a module or of a NEW clause. */
public abstract sealed class DeclaredSymbol extends BaseSymbol {
    private final int arity;
    private final Level level;
    private final boolean isNew;

    DeclaredSymbol(String name, Origin origin, int arity, Level level, boolean isNew) {
        super(name, origin);
        this.arity = arity;
        this.level = level;
        this.isNew = isNew;
    }

    @Override
    public int arity() {
        return arity;
    }

    @Override
    public Level level() {
        return level;
    }

    @Override
    public String comment() {
        String beside = origin().commentBeside();
        return beside.isEmpty() ? super.comment() : beside;
    }

    /** Whether an ASSUME ... PROVE declares it, so that no INSTANCE can replace it. */
    public boolean isNew() {
        return isNew;
    }

    public static final class Constant extends DeclaredSymbol implements Symbol.Constant {
        public Constant(String name, Origin origin, int arity, Level level, boolean isNew) {
            super(name, origin, arity, level, isNew);
        }
    }

    public static final class Variable extends DeclaredSymbol implements Symbol.Variable {
        public Variable(String name, Origin origin, boolean isNew) {
            super(name, origin, 0, Level.STATE, isNew);
        }
    }
}
