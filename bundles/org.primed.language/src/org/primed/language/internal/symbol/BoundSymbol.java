package org.primed.language.internal.symbol;

import org.primed.language.term.Symbol;
import org.primed.syntax.tree.Name;

public final class BoundSymbol extends BaseSymbol implements Symbol.Bound {
    /** The name under which an EXCEPT clause binds the old value. */
    public static final String AT = "@";

    public BoundSymbol(Name name) {
        super(name.text(), Origin.of(name));
    }
}
