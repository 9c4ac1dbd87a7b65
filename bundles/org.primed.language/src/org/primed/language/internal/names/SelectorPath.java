package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.List;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DeclaredSymbol;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Selector;

/** Reads the selectors of one name from left to right, and holds their arguments until it is known what takes them. */
final class SelectorPath {
    private final Context context;
    private final List<Selector> selectors;
    private final Role role;
    private final List<Expr> pending = new ArrayList<>();
    private int next;

    SelectorPath(Context context, List<Selector> selectors, Role role) {
        this.context = context;
        this.selectors = selectors;
        this.role = role;
    }

    int remaining() {
        return selectors.size() - next;
    }

    Selector next() {
        return selectors.get(next);
    }

    boolean peek(Selector.Kind kind) {
        return remaining() > 0 && next().kind() == kind;
    }

    Selector take() {
        Selector selector = selectors.get(next++);
        pending.addAll(selector.arguments());
        return selector;
    }

    /** False where the name stands for an operator, whose arguments come later. */
    boolean takesArguments() {
        return role.takesArguments();
    }

    /** The number of arguments that are held. */
    int passed() {
        return pending.size();
    }

    boolean hasArguments(Selector selector, int arity) {
        return !takesArguments() || context.references.hasArity(selector.range(), selector.name().text(), arity,
                selector.arguments().size());
    }

    List<Term> takeArguments(Symbol symbol) {
        List<Term> arguments = context.references.arguments(symbol, pending);
        pending.clear();
        return arguments;
    }

    /** The arguments that are held, as the values of bound names. */
    List<Term> takeValues() {
        List<Term> values = context.expressions.resolveAll(pending);
        pending.clear();
        return values;
    }

    /** After an error, resolves the arguments that are left. */
    void salvage() {
        while (remaining() > 0) {
            take();
        }
        context.references.salvage(pending);
    }

    /** A part of an ASSUME ... PROVE means nothing where the NEW names before it do not. */
    boolean areInScope(List<Symbol> symbols, Selector selector) {
        for (Symbol symbol : symbols) {
            if (symbol instanceof DeclaredSymbol && context.scope.lookup(symbol.name()) != symbol) {
                return fail(selector, "this part lies in the scope of " + Words.quoted("NEW " + symbol.name())
                        + ", so it can be named only where that is in scope");
            }
        }
        return true;
    }

    /** Reports a selector, and returns false. */
    boolean fail(Selector selector, String message) {
        context.report(Problem.INVALID_SELECTOR, selector.range(), message);
        return false;
    }
}
