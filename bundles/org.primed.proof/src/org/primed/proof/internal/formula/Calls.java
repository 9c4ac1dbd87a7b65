package org.primed.proof.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Selector;

/** Reads the ways of applying a user's operator, {@code F(a)}, {@code I(a)!F} and {@code a \prec b}, as one. */
final class Calls {
    private final Index index;

    Calls(Index index) {
        this.index = index;
    }

    /** Null for anything else: a built-in operator, a subexpression name, a quantifier. */
    Formula.@Nullable Call of(Formula formula) {
        if (!(formula instanceof Formula.Written(Expr expr, Env env))) {
            return formula instanceof Formula.Call call ? call : null;
        }
        return switch (expr) {
            case Expr.Apply e -> call(e.name(), e.arguments(), env);
            case Expr.Prefix e -> call(e.symbol(), List.of(e.operand()), env);
            case Expr.Postfix e -> call(e.symbol(), List.of(e.operand()), env);
            case Expr.Infix e -> call(e.symbols().getLast(), List.of(allButLast(e), e.operands().getLast()), env);
            case Expr.Qualified e -> member(e.selectors(), env);
            default -> null;
        };
    }

    boolean isInstance(Name name) {
        return index.symbol(name) instanceof Symbol.Other other && other.kind() == Symbol.Other.Kind.INSTANCE;
    }

    private Formula.@Nullable Call member(List<Selector> selectors, Env env) {
        List<Expr> arguments = new ArrayList<>();
        for (Selector selector : selectors) {
            if (selector != selectors.getLast() && !isInstance(selector.name())) {
                return null;
            }
            arguments.addAll(selector.arguments());
        }
        return call(selectors.getLast().name(), arguments, env);
    }

    private Formula.@Nullable Call call(Name name, List<Expr> arguments, Env env) {
        Symbol symbol = index.symbol(name);
        return symbol == null ? null : new Formula.Call(symbol, name.range().text(),
                arguments.stream().<Formula>map(argument -> new Formula.Written(argument, env)).toList(), env);
    }

    private static Expr allButLast(Expr.Infix chain) {
        List<Expr> operands = chain.operands().subList(0, chain.operands().size() - 1);
        if (operands.size() == 1) {
            return operands.getFirst();
        }
        Range range = new Range(chain.range().source(), chain.range().start(), operands.getLast().range().end());
        return new Expr.Infix(range, chain.operator(), chain.symbols().subList(0, operands.size() - 1), operands);
    }
}
