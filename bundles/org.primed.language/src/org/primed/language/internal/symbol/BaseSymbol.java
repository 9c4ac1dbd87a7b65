package org.primed.language.internal.symbol;

import org.primed.language.term.Level;
import org.primed.syntax.Range;

/** What all symbols have. */
public abstract class BaseSymbol {
    private final String name;
    private final Origin origin;

    BaseSymbol(String name, Origin origin) {
        this.name = name;
        this.origin = origin;
    }

    public String name() {
        return name;
    }

    public Origin origin() {
        return origin;
    }

    public Range range() {
        return origin.range();
    }

    public String comment() {
        return origin.commentAbove();
    }

    public int arity() {
        return 0;
    }

    public Level level() {
        return Level.CONSTANT;
    }

    @Override
    public String toString() {
        return name;
    }
}
