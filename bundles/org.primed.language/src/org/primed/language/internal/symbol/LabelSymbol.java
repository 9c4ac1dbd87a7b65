package org.primed.language.internal.symbol;

import java.util.List;
import java.util.Map;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.tree.Name;

/** The {@code a} of {@code a(x) :: e}. */
public final class LabelSymbol extends BaseSymbol implements Symbol.Other {
    private final Target target;

    /**
     * {@code surrounding} holds the symbols that come into scope between the enclosing label or definition and this
     * one, and {@code labels} the outermost labels within {@code body}.
     */
    public record Target(List<Symbol> parameters, List<Symbol> surrounding, Term body,
            Map<String, LabelSymbol> labels) { }

    public LabelSymbol(Name name, Target target) {
        super(name.text(), Origin.of(name));
        this.target = target;
    }

    public Target target() {
        return target;
    }

    @Override
    public int arity() {
        return target.parameters().size();
    }

    @Override
    public Symbol.Other.Kind kind() {
        return Symbol.Other.Kind.LABEL;
    }
}
