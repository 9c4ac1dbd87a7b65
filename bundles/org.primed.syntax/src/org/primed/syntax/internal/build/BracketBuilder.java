package org.primed.syntax.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.primed.syntax.Range;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Terminal;
import org.primed.syntax.internal.parser.Raw;
import org.primed.syntax.tree.Bound;
import org.primed.syntax.tree.Expr;

/** Tells apart the forms that start with a brace, a bracket or an angle bracket. */
final class BracketBuilder {
    private final TreeBuilder tree;

    BracketBuilder(TreeBuilder tree) {
        this.tree = tree;
    }

    Expr braces(Raw.Braces raw) {
        Range range = tree.range(raw);
        if (raw.after.isEmpty()) {
            return new Expr.SetLiteral(range, tree.expressions(raw.before));
        }
        boolean isFilter = BoundBuilder.isBound(raw.before.getFirst());
        if (isFilter && raw.after.size() > 1) {
            return tree.invalid(raw, "`{x \\in S : p}` takes one condition; to collect the values of `x \\in S`,"
                    + " put it in parentheses");
        }
        List<Bound> bounds = tree.bounds.fromExpressions(isFilter ? raw.before : raw.after);
        if (bounds == null) {
            return new Expr.Invalid(range);
        }
        return isFilter ? new Expr.SetFilter(range, bounds.getFirst(), tree.expression(raw.after.getFirst()))
                : new Expr.SetMap(range, tree.expression(raw.before.getFirst()), bounds);
    }

    Expr brackets(Raw.Brackets raw) {
        Range range = tree.range(raw);
        if (raw.body != null) {
            List<Bound> bounds = tree.bounds.fromExpressions(raw.before);
            return bounds == null ? new Expr.Invalid(range)
                    : new Expr.Function(range, bounds, tree.expression(raw.body));
        }
        Expr first = tree.expression(raw.before.getFirst());
        if (raw.codomain != null) {
            return new Expr.FunctionSet(range, first, tree.expression(raw.codomain));
        }
        if (raw.subscript != null) {
            return new Expr.Subscripted(range, false, first, raw.subscript.accept(tree.primaries));
        }
        List<Expr.Update> updates = new ArrayList<>();
        for (Raw.Update update : raw.updates) {
            if (update.value != null) {
                updates.add(new Expr.Update(tree.range(update), keys(update.path), tree.expression(update.value)));
            }
        }
        return updates.isEmpty() ? new Expr.Invalid(range) : new Expr.Except(range, first, List.copyOf(updates));
    }

    Expr fields(Raw.Fields raw) {
        List<Expr.Field> fields = new ArrayList<>();
        Lexeme first = raw.fields.getFirst().separator;
        for (Raw.Field field : raw.fields) {
            if (field.name == null || field.separator == null || first == null) {
                continue;
            }
            if (field.separator.terminal != first.terminal) {
                tree.error(Problems.Kind.SYNTAX, field.separator, "Expected " + tree.quote(first)
                        + " as in the first field: a record has `|->` throughout, and a set of records `:`");
            }
            fields.add(new Expr.Field(tree.range(field), tree.name(field.name), tree.expression(field.value, field)));
        }
        return first == null ? new Expr.Invalid(tree.range(raw))
                : new Expr.Fields(tree.range(raw), first.terminal == Terminal.COLON, List.copyOf(fields));
    }

    Expr angles(Raw.Angles raw) {
        if (raw.subscript == null) {
            return new Expr.Tuple(tree.range(raw), tree.expressions(raw.elements));
        }
        return raw.elements.size() != 1 ? tree.invalid(raw, "`<<A>>_v` takes exactly one action")
                : new Expr.Subscripted(tree.range(raw), true, tree.expression(raw.elements.getFirst()),
                        raw.subscript.accept(tree.primaries));
    }

    private List<Expr.Key> keys(List<Raw.Suffix> path) {
        List<Expr.Key> keys = new ArrayList<>();
        for (Raw.Suffix key : path) {
            List<Expr> indices = key.field == null && key.indices.isEmpty() ? List.of(tree.missing(key))
                    : tree.expressions(key.indices);
            keys.add(new Expr.Key(tree.range(key), tree.optionalName(key.field), indices));
        }
        return List.copyOf(keys);
    }
}
