package org.primed.proof.internal.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/**
 * A formula with all that hides its form taken off: parentheses, labels, LETs, a prime and at most one definition.
 * {@code cited} holds the name by which DEF opens that definition, if it has one.
 */
public record Core(Formula formula, boolean isPrimed, boolean isOpened, List<String> cited) {
    /** The operator at the top, that of a bulleted list included. */
    public @Nullable Operator operator() {
        return switch (formula) {
            case Formula.Built built -> built.operator();
            case Formula.Written(Expr.Infix e, _) -> e.operator();
            case Formula.Written(Expr.Prefix e, _) -> e.operator();
            case Formula.Written(Expr.Junction e, _) -> e.isConjunction() ? Operator.AND : Operator.OR;
            default -> null;
        };
    }

    /** The operands of {@link #operator}, each with the prime. */
    public List<Formula> operands() {
        return switch (formula) {
            case Formula.Built built -> built.operands().stream().map(this::primed).toList();
            case Formula.Written(Expr.Infix e, _) -> e.operands().stream().map(this::part).toList();
            case Formula.Written(Expr.Prefix e, _) -> List.of(part(e.operand()));
            case Formula.Written(Expr.Junction e, _) -> e.items().stream().map(item -> part(item.body())).toList();
            default -> List.of();
        };
    }

    /** Null where the formula is not a piece of text. */
    public @Nullable Expr syntax() {
        return formula instanceof Formula.Written written ? written.expr() : null;
    }

    /** A part of {@link #syntax}, with the prime. */
    public Formula part(Expr expr) {
        return part(expr, env());
    }

    Formula part(Expr expr, Env env) {
        return expr instanceof Expr.Parenthesized outer ? part(outer.inner(), env)
                : primed(new Formula.Written(expr, env));
    }

    Env env() {
        return formula instanceof Formula.Written written ? written.env() : Env.EMPTY;
    }

    private Formula primed(Formula part) {
        return isPrimed ? Formula.of(Operator.PRIME, part) : part;
    }
}
