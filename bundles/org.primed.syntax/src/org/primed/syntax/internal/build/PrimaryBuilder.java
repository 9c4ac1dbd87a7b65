package org.primed.syntax.internal.build;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.primed.syntax.Range;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Terminal;
import org.primed.syntax.internal.parser.Raw;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/** Builds the expressions that operators apply to. */
final class PrimaryBuilder implements Raw.Primary.Visitor<Expr> {
    /** Reading a number takes time quadratic in its length. */
    private static final int MAX_DIGITS = 10_000;

    private final TreeBuilder tree;
    private final BracketBuilder brackets;
    private final ReferenceBuilder references;

    PrimaryBuilder(TreeBuilder tree) {
        this.tree = tree;
        brackets = new BracketBuilder(tree);
        references = new ReferenceBuilder(tree);
    }

    @Override
    public Expr visit(Raw.Literal raw) {
        Range range = tree.range(raw);
        Lexeme token = raw.token;
        if (token == null) {
            return new Expr.Invalid(range);
        }
        if (token.terminal != Terminal.NUMBER) {
            return token.terminal == Terminal.AT ? new Expr.At(range) : new Expr.Text(range, token.text);
        }
        String digits = token.text;
        if (digits.length() > MAX_DIGITS) {
            tree.error(Problems.Kind.LIMIT, token, "A number may have at most " + MAX_DIGITS + " digits");
            return new Expr.Invalid(range);
        }
        if (digits.charAt(0) != '\\') {
            return digits.contains(".") ? new Expr.Decimal(range, digits)
                    : new Expr.Numeral(range, new BigInteger(digits));
        }
        int radix = switch (digits.charAt(1)) {
            case 'b', 'B' -> 2;
            case 'o', 'O' -> 8;
            default -> 16;
        };
        return new Expr.Numeral(range, new BigInteger(digits.substring(2), radix));
    }

    @Override
    public Expr visit(Raw.Reference raw) {
        return references.reference(raw);
    }

    @Override
    public Expr visit(Raw.Fairness raw) {
        return references.fairness(raw);
    }

    @Override
    public Expr visit(Raw.Parenthesized raw) {
        return new Expr.Parenthesized(tree.range(raw), tree.expression(raw.inner, raw));
    }

    @Override
    public Expr visit(Raw.Braces raw) {
        return brackets.braces(raw);
    }

    @Override
    public Expr visit(Raw.Brackets raw) {
        return brackets.brackets(raw);
    }

    @Override
    public Expr visit(Raw.Fields raw) {
        return brackets.fields(raw);
    }

    @Override
    public Expr visit(Raw.Angles raw) {
        return brackets.angles(raw);
    }

    @Override
    public Expr visit(Raw.Junction raw) {
        List<Expr.Item> items = new ArrayList<>();
        for (int i = 0; i < raw.items.size(); i++) {
            Lexeme bullet = raw.bullets.get(i);
            Raw.Expression body = raw.items.get(i);
            items.add(new Expr.Item(tree.range(bullet.start, body.end), tree.range(bullet.start, bullet.end),
                    tree.expression(body)));
        }
        return items.isEmpty() ? new Expr.Invalid(tree.range(raw))
                : new Expr.Junction(tree.range(raw), raw.bullets.getFirst().operator == Operator.AND,
                        List.copyOf(items));
    }

    @Override
    public Expr visit(Raw.Labeled raw) {
        return raw.body instanceof Raw.Sequent
                ? tree.invalid(raw, "ASSUME ... PROVE cannot be part of an expression") : labeled(raw);
    }

    Expr labeled(Raw.Labeled raw) {
        if (raw.name == null) {
            return new Expr.Invalid(tree.range(raw));
        }
        Expr body = raw.body instanceof Raw.Expression plain ? tree.expression(plain)
                : tree.proofs.statement(raw.body, raw);
        return new Expr.Labeled(tree.range(raw), tree.name(raw.name), tree.names(raw.parameters), body);
    }

    @Override
    public Expr visit(Raw.Quantified raw) {
        if (raw.quantifier == null) {
            return new Expr.Invalid(tree.range(raw));
        }
        Expr.Quantifier quantifier = switch (raw.quantifier.terminal) {
            case FOR_ALL -> Expr.Quantifier.FOR_ALL;
            case EXISTS -> Expr.Quantifier.EXISTS;
            case TEMPORAL_FOR_ALL -> Expr.Quantifier.TEMPORAL_FOR_ALL;
            default -> Expr.Quantifier.TEMPORAL_EXISTS;
        };
        boolean isTemporal = quantifier != Expr.Quantifier.FOR_ALL && quantifier != Expr.Quantifier.EXISTS;
        if (isTemporal && raw.bounds.getFirst().set != null) {
            return tree.invalid(raw, tree.quote(raw.quantifier) + " takes plain names, with no `\\in`");
        }
        return new Expr.Quantified(tree.range(raw), quantifier, tree.bounds.all(raw.bounds, true),
                tree.expression(raw.body, raw));
    }

    @Override
    public Expr visit(Raw.Choose raw) {
        Raw.Bound bound = raw.bound;
        if (bound == null || bound.names.isEmpty() || bound.names.size() > 1 && !bound.isTuple) {
            return tree.invalid(raw, "CHOOSE takes one name, or a tuple such as `<<x, y>>`");
        }
        return new Expr.Choose(tree.range(raw), tree.bounds.of(bound), tree.expression(raw.body, raw));
    }

    @Override
    public Expr visit(Raw.If raw) {
        return new Expr.If(tree.range(raw), tree.expression(raw.condition, raw), tree.expression(raw.then, raw),
                tree.expression(raw.otherwise, raw));
    }

    @Override
    public Expr visit(Raw.Case raw) {
        List<Expr.Arm> arms = new ArrayList<>();
        for (Raw.Arm arm : raw.arms) {
            arms.add(new Expr.Arm(tree.range(arm), tree.expression(arm.guard, arm), tree.expression(arm.value, arm)));
        }
        return new Expr.Case(tree.range(raw), List.copyOf(arms), raw.other == null ? null : tree.expression(raw.other));
    }

    @Override
    public Expr visit(Raw.Let raw) {
        if (raw.definitions.isEmpty()) {
            tree.error(raw, "LET needs a definition before its IN");
        }
        return new Expr.Let(tree.range(raw), tree.units.all(raw.definitions), tree.expression(raw.body, raw));
    }

    @Override
    public Expr visit(Raw.Lambda raw) {
        return new Expr.Lambda(tree.range(raw), tree.names(raw.parameters), tree.expression(raw.body, raw));
    }
}
