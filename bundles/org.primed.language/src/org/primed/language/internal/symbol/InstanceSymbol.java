package org.primed.language.internal.symbol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;

/** The {@code I} of {@code I(x) == INSTANCE M}. Its members are symbols of their own, named like {@code I!Op}. */
public final class InstanceSymbol extends BaseSymbol implements Symbol.Other {
    private final List<Symbol.Parameter> parameters;
    private final @Nullable ResolvedModule module;

    public InstanceSymbol(String name, Origin origin, List<Symbol.Parameter> parameters,
            @Nullable ResolvedModule module) {
        super(name, origin);
        this.parameters = parameters;
        this.module = module;
    }

    public List<Symbol.Parameter> parameters() {
        return parameters;
    }

    /** Null where the module could not be loaded. */
    public @Nullable ResolvedModule module() {
        return module;
    }

    @Override
    public int arity() {
        return parameters.size();
    }

    @Override
    public Symbol.Other.Kind kind() {
        return Symbol.Other.Kind.INSTANCE;
    }
}
