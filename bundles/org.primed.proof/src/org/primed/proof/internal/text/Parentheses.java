package org.primed.proof.internal.text;

import org.jspecify.annotations.Nullable;
import org.primed.proof.internal.formula.Formula;
import org.primed.syntax.tree.Bound;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Selector;

/** Says where a formula that takes the place of a name needs parentheses to stay one operand. */
final class Parentheses {
    private Parentheses() {
    }

    /** For a settled formula in the place of {@code child}. */
    static boolean areNeeded(Formula formula, Node parent, Expr child) {
        return switch (parent) {
            case Expr.Infix e -> areNeeded(formula, e.operator());
            case Expr.Prefix e -> areNeeded(formula, e.operator());
            case Expr.Postfix e -> areNeeded(formula, e.operator());
            case Expr.Index e -> child == e.function() && !takesSuffix(formula);
            case Expr.FieldAccess _ -> !takesSuffix(formula);
            case Expr.Subscripted e -> child == e.subscript() ? !isSubscript(formula) : isOpen(formula);
            case Expr.Fairness e -> child == e.subscript() && !isSubscript(formula);
            case Bound _, Expr.SetMap _, Expr.FunctionSet _, Expr.Except _ -> areNeeded(formula, Operator.IN);
            case Expr.Parenthesized _, Expr.Item _, Expr.Apply _, Selector _, Expr.Tuple _, Expr.SetLiteral _,
                    Expr.Key _ -> false;
            default -> isOpen(formula) && !(formula instanceof Formula.Written(Expr.Lambda _, _));
        };
    }

    /** For a settled formula as an operand. */
    static boolean areNeeded(Formula formula, Operator parent) {
        Operator own = operatorOf(formula);
        // ~a = b is right, but is often misread.
        return isOpen(formula) || own != null
                && (!own.bindsTighterThan(parent) || parent == Operator.NOT && own.fixity() == Operator.Fixity.INFIX);
    }

    private static boolean takesSuffix(Formula formula) {
        Operator own = operatorOf(formula);
        return !isOpen(formula) && (own == null || own.fixity() == Operator.Fixity.POSTFIX);
    }

    private static boolean isSubscript(Formula formula) {
        return switch (formula) {
            case Formula.Written(Expr.Apply e, _) -> e.arguments().isEmpty();
            case Formula.Written(Expr e, _) -> e instanceof Expr.Tuple || e instanceof Expr.Parenthesized;
            case Formula.Named named -> named.arguments().isEmpty() && !named.symbol().name().contains("!");
            case Formula.Repeated repeated -> repeated.arguments().isEmpty();
            default -> formula instanceof Formula.Word;
        };
    }

    private static @Nullable Operator operatorOf(Formula formula) {
        return switch (formula) {
            case Formula.Built built -> built.operator();
            case Formula.Written(Expr.Infix e, _) -> e.operator();
            case Formula.Written(Expr.Prefix e, _) -> e.operator();
            case Formula.Written(Expr.Postfix e, _) -> e.operator();
            default -> null;
        };
    }

    private static boolean isOpen(Formula formula) {
        return operatorOf(formula) == Operator.NEGATE || formula instanceof Formula.Written(Expr e, _) && isOpen(e);
    }

    /** Whether it would swallow what follows it, or starts with a bullet. */
    private static boolean isOpen(Expr expr) {
        return switch (expr) {
            case Expr.Junction _, Expr.Quantified _, Expr.Choose _, Expr.If _, Expr.Case _, Expr.Let _, Expr.Lambda _,
                    Expr.Labeled _, Expr.Sequent _ -> true;
            case Expr.Infix e -> isOpen(e.operands().getFirst()) || endsOpen(e.operands().getLast(), e.operator());
            case Expr.Prefix e -> endsOpen(e.operand(), e.operator());
            default -> false;
        };
    }

    private static boolean endsOpen(Expr last, Operator parent) {
        return isOpen(last) || last instanceof Expr.Prefix prefix && !prefix.operator().bindsTighterThan(parent);
    }
}
