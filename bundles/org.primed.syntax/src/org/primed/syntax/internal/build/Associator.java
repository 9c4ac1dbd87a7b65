package org.primed.syntax.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.parser.Nesting;
import org.primed.syntax.internal.parser.Raw;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Operator;

/** Groups a flat chain of operands and operators by the operators' precedence ranges. */
final class Associator {
    /** Each conflict makes the tree deeper, so a chain with more is given up. */
    private static final int MAX_CONFLICTS = 50;

    private final TreeBuilder tree;
    /** How many prefix and postfix operators enclose the operand that is being built. */
    private int depth;
    private int conflicts;

    /** A prefix operator, or a run of one infix operator, that waits for its last operand. */
    private static final class Pending {
        final @Nullable Pending below;
        final Lexeme first;
        final Operator operator;
        final List<Name> symbols = new ArrayList<>();
        final List<Expr> operands = new ArrayList<>();

        Pending(@Nullable Pending below, Lexeme first) {
            this.below = below;
            this.first = first;
            operator = operatorOf(first);
        }
    }

    Associator(TreeBuilder tree) {
        this.tree = tree;
    }

    /** The chain from its operand number {@code from} on. */
    Expr associate(Raw.Expression chain, int from) {
        int depthOutside = depth;
        int conflictsOutside = conflicts;
        Pending top = null;
        for (int i = from;; i++) {
            Raw.Operand operand = chain.operands.get(i);
            boolean isTooDeep = depth + operand.prefixes.size() + operand.suffixes.size() > Parser.MAX_NESTING;
            if (isTooDeep && !chain.isBroken) {
                tree.error(Problems.Kind.LIMIT, operand, Nesting.MESSAGE);
            }
            if (isTooDeep || conflicts - conflictsOutside > MAX_CONFLICTS) {
                depth = depthOutside;
                return new Expr.Invalid(tree.range(chain.operands.get(from).start, chain.end));
            }
            for (Lexeme prefix : operand.prefixes) {
                top = new Pending(top, prefix);
                depth++;
            }
            depth += operand.suffixes.size();
            Expr value = operand.primary == null ? new Expr.Invalid(rangeAfterPrefixes(operand))
                    : operand.primary.accept(tree.primaries);
            checkLabel(top, value, operand);
            for (Raw.Suffix suffix : operand.suffixes) {
                while (top != null && suffix.postfix != null && isCompleteBefore(top, suffix.postfix)) {
                    value = complete(top, value);
                    top = top.below;
                }
                value = withSuffix(value, suffix);
            }
            depth -= operand.suffixes.size();
            Lexeme infix = i + 1 < chain.operands.size() ? chain.operators.get(i) : null;
            while (top != null && (infix == null || !continuesRun(top, infix) && isCompleteBefore(top, infix))) {
                value = complete(top, value);
                top = top.below;
            }
            if (infix == null) {
                return value;
            }
            if (top == null || !continuesRun(top, infix)) {
                top = new Pending(top, infix);
            }
            top.operands.add(value);
            top.symbols.add(tree.name(infix));
        }
    }

    private static boolean continuesRun(Pending left, Lexeme right) {
        return left.operator == right.operator && left.operator.isAssociative();
    }

    /** Whether the operand between two operators goes to the left one. It does after a conflict. */
    private boolean isCompleteBefore(Pending left, Lexeme right) {
        Operator operator = operatorOf(right);
        if (operator.bindsTighterThan(left.operator)) {
            // In a \div -b * c, the minus must not carry the product past the division.
            Pending outer = left.below;
            if (left.operator == Operator.NEGATE && outer != null && outer.operator.bindsTighterThan(Operator.NEGATE)
                    && !operator.bindsTighterThan(outer.operator)) {
                reportConflict(outer.first, right);
            }
            return false;
        }
        if (!left.operator.bindsTighterThan(operator)) {
            reportConflict(left.first, right);
        }
        return true;
    }

    private void reportConflict(Lexeme left, Lexeme right) {
        conflicts++;
        tree.error(Problems.Kind.PRECEDENCE, right, left.operator == right.operator
                ? tree.quote(right) + " cannot be repeated without parentheses that say which applies first"
                : "Neither of " + tree.quote(left) + " and " + tree.quote(right)
                        + " binds tighter than the other; add parentheses to say which applies first");
    }

    private Expr complete(Pending pending, Expr last) {
        if (pending.operator.fixity() == Operator.Fixity.PREFIX) {
            depth--;
            return new Expr.Prefix(tree.range(pending.first.start, last.range().end()), pending.operator,
                    tree.name(pending.first), last);
        }
        pending.operands.add(last);
        return new Expr.Infix(tree.range(pending.operands.getFirst().range().start(), last.range().end()),
                pending.operator, List.copyOf(pending.symbols), List.copyOf(pending.operands));
    }

    private Expr withSuffix(Expr value, Raw.Suffix suffix) {
        Range range = tree.range(value.range().start(), suffix.end);
        if (suffix.postfix != null) {
            return new Expr.Postfix(range, operatorOf(suffix.postfix), value, tree.name(suffix.postfix));
        }
        if (suffix.field != null) {
            return new Expr.FieldAccess(range, value, tree.name(suffix.field));
        }
        return suffix.indices.isEmpty() ? new Expr.Invalid(range)
                : new Expr.Index(range, value, tree.expressions(suffix.indices));
    }

    /** A label reaches as far right as it can, and that must not regroup the operators around it. */
    private void checkLabel(@Nullable Pending left, Expr value, Raw.Operand operand) {
        if (left != null && value instanceof Expr.Labeled labeled && labeled.body() instanceof Expr.Infix body
                && !body.operator().bindsTighterThan(left.operator)) {
            tree.error(operand, "The label `" + labeled.label().text() + "` changes how " + tree.quote(left.first)
                    + " and `" + body.symbols().getFirst().range().text() + "` group; add parentheses");
        }
    }

    private Range rangeAfterPrefixes(Raw.Operand operand) {
        return tree.range(operand.prefixes.isEmpty() ? operand.start : operand.prefixes.getLast().end, operand.end);
    }

    private static Operator operatorOf(Lexeme symbol) {
        return Objects.requireNonNull(symbol.operator);
    }
}
