package org.primed.language.internal.symbol;

import org.primed.language.term.Symbol;

public final class ModuleSymbol extends BaseSymbol implements Symbol.Other {
    ModuleSymbol(String name, Origin origin) {
        super(name, origin);
    }

    @Override
    public Symbol.Other.Kind kind() {
        return Symbol.Other.Kind.MODULE;
    }
}
