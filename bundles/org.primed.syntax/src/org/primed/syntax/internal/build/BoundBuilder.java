package org.primed.syntax.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Terminal;
import org.primed.syntax.internal.parser.Raw;
import org.primed.syntax.tree.Bound;
import org.primed.syntax.tree.Name;

/** Builds bounds, also from the expressions that they are first read as inside braces and brackets. */
final class BoundBuilder {
    private static final String FORM = "Expected a bound such as `x \\in S` or `<<x, y>> \\in S`";

    private final TreeBuilder tree;

    BoundBuilder(TreeBuilder tree) {
        this.tree = tree;
    }

    Bound of(Raw.Bound raw) {
        return new Bound(tree.range(raw), tree.names(raw.names), raw.isTuple,
                raw.set == null ? null : tree.expression(raw.set));
    }

    /** Either each name has a set, or, where that is allowed, none has. */
    List<Bound> all(List<Raw.Bound> raws, boolean mayBeUnbounded) {
        List<Bound> bounds = new ArrayList<>();
        for (Raw.Bound raw : raws) {
            if (raw.set == null && (raw.isTuple || raws.size() > 1 || !mayBeUnbounded)) {
                tree.error(raw, "This needs a set to range over: write `\\in` and the set after it");
            }
            if (!raw.names.isEmpty()) {
                bounds.add(of(raw));
            }
        }
        return List.copyOf(bounds);
    }

    /** Whether an expression has the form {@code x \in ...} or {@code <<x, y>> \in ...}. */
    static boolean isBound(Raw.Expression raw) {
        return !raw.operators.isEmpty() && raw.operators.getFirst().terminal == Terminal.ELEMENT_OF
                && !pattern(raw.operands.getFirst()).isEmpty();
    }

    /** Null, after a report, if the expressions are not bounds. */
    @Nullable List<Bound> fromExpressions(List<Raw.Expression> raws) {
        List<Bound> bounds = new ArrayList<>();
        List<Name> names = new ArrayList<>();
        for (Raw.Expression raw : raws) {
            Lexeme bare = raw.operators.isEmpty() ? bareName(raw.operands.getFirst()) : null;
            boolean isTuple = raw.operands.getFirst().primary instanceof Raw.Angles;
            if (bare != null && raw != raws.getLast()) {
                names.add(tree.name(bare));
            } else if (isBound(raw) && (names.isEmpty() || !isTuple)) {
                int start = names.isEmpty() ? raw.start : names.getFirst().range().start();
                names.addAll(tree.names(pattern(raw.operands.getFirst())));
                bounds.add(new Bound(tree.range(start, raw.end), List.copyOf(names), isTuple,
                        tree.chains.associate(raw, 1)));
                names.clear();
            } else {
                tree.error(raw, FORM);
                return null;
            }
        }
        return List.copyOf(bounds);
    }

    /** The names of {@code x} or {@code <<x, y>>}; none for anything else. */
    private static List<Lexeme> pattern(Raw.Operand operand) {
        Lexeme single = bareName(operand);
        if (single != null) {
            return List.of(single);
        }
        List<Lexeme> names = new ArrayList<>();
        if (alone(operand) instanceof Raw.Angles tuple && tuple.subscript == null) {
            for (Raw.Expression element : tuple.elements) {
                Lexeme name = element.operators.isEmpty() ? bareName(element.operands.getFirst()) : null;
                if (name == null) {
                    return List.of();
                }
                names.add(name);
            }
        }
        return names;
    }

    private static @Nullable Lexeme bareName(Raw.Operand operand) {
        if (alone(operand) instanceof Raw.Reference reference && reference.selectors.size() == 1) {
            Raw.Selector only = reference.selectors.getFirst();
            return only.name != null && only.name.terminal == Terminal.ID && only.arguments.isEmpty()
                    ? only.name : null;
        }
        return null;
    }

    /** The primary of an operand that has no prefix or suffix. */
    static Raw.@Nullable Primary alone(Raw.Operand operand) {
        return operand.prefixes.isEmpty() && operand.suffixes.isEmpty() ? operand.primary : null;
    }
}
