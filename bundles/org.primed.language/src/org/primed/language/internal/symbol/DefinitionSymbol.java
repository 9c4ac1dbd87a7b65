package org.primed.language.internal.symbol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;

public final class DefinitionSymbol extends DefinedSymbol implements Symbol.Definition {
    private final Traits traits;
    private final @Nullable Import from;

    public enum Form { OPERATOR, FUNCTION, STATEMENT }

    public record Traits(ResolvedModule home, Form form, boolean isRecursive, boolean isInLet) { }

    /** How an INSTANCE made a definition. */
    public record Import(ResolvedInstance instance, DefinitionSymbol original) { }

    public DefinitionSymbol(String name, Origin origin, List<Symbol.Parameter> parameters, Traits traits,
            @Nullable Import from) {
        super(name, origin, parameters);
        this.traits = traits;
        this.from = from;
    }

    public Traits traits() {
        return traits;
    }

    public @Nullable Import from() {
        return from;
    }

    /** The definition as it was written, before any INSTANCE. */
    public DefinitionSymbol written() {
        return from == null ? this : from.original().written();
    }

    @Override
    public boolean isFunction() {
        return traits.form() == Form.FUNCTION;
    }

    @Override
    public boolean isStatement() {
        return traits.form() == Form.STATEMENT;
    }

    @Override
    public boolean isRecursive() {
        return traits.isRecursive();
    }

    @Override
    public boolean isInLet() {
        return traits.isInLet();
    }

    @Override
    public String moduleName() {
        return traits.home().name();
    }

    @Override
    public boolean isInLibrary() {
        return traits.home().isShipped();
    }

    @Override
    public Symbol.@Nullable Definition original() {
        return from == null ? null : from.original();
    }
}
