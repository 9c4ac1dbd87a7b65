package org.primed.syntax.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.primed.syntax.Range;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Terminal;
import org.primed.syntax.internal.parser.Raw;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Selector;

/** Builds names with their arguments and selectors. */
final class ReferenceBuilder {
    private final TreeBuilder tree;

    ReferenceBuilder(TreeBuilder tree) {
        this.tree = tree;
    }

    Expr reference(Raw.Reference raw) {
        List<Selector> selectors = new ArrayList<>(raw.selectors.size());
        for (Raw.Selector selector : raw.selectors) {
            if (selector.name == null && selector.arguments.isEmpty()) {
                return new Expr.Invalid(tree.range(raw));
            }
            selectors.add(selector(selector));
        }
        return joined(selectors);
    }

    Expr fairness(Raw.Fairness raw) {
        Range range = tree.range(raw);
        Expr subscript = raw.subscript == null ? tree.missing(raw) : raw.subscript.accept(tree.primaries);
        if (raw.action != null) {
            return new Expr.Fairness(range, raw.isStrong, subscript, tree.expression(raw.action));
        }
        List<Selector> selectors = new ArrayList<>();
        if (subscript instanceof Expr.Qualified qualified) {
            selectors.addAll(qualified.selectors());
        } else if (subscript instanceof Expr.Apply apply) {
            selectors.add(new Selector(apply.range(), Selector.Kind.NAME, apply.name(), apply.arguments()));
        }
        if (selectors.isEmpty() || selectors.getLast().kind() != Selector.Kind.NAME
                || selectors.getLast().arguments().size() != 1) {
            String keyword = raw.isStrong ? "SF_" : "WF_";
            return tree.invalid(raw, "`" + keyword + "` needs a subscript and one action in parentheses, as in `"
                    + keyword + "vars(Next)`");
        }
        Selector last = selectors.removeLast();
        selectors.add(new Selector(last.name().range(), Selector.Kind.NAME, last.name(), List.of()));
        return new Expr.Fairness(range, raw.isStrong, joined(selectors), last.arguments().getFirst());
    }

    private Expr joined(List<Selector> selectors) {
        Selector first = selectors.getFirst();
        if (selectors.size() > 1) {
            return new Expr.Qualified(tree.range(first.range().start(), selectors.getLast().range().end()),
                    List.copyOf(selectors));
        }
        return first.kind() == Selector.Kind.STEP ? new Expr.StepReference(first.range(), first.name())
                : new Expr.Apply(first.range(), first.name(), first.arguments());
    }

    private Selector selector(Raw.Selector raw) {
        Lexeme name = raw.name;
        return new Selector(tree.range(raw), name == null ? Selector.Kind.ARGUMENTS : kindOf(name),
                name == null ? new Name(tree.range(raw.start, raw.start), "") : tree.name(name),
                tree.expressions(raw.arguments));
    }

    private static Selector.Kind kindOf(Lexeme name) {
        if (name.terminal != Terminal.POSITION) {
            return name.terminal == Terminal.STEP_REFERENCE ? Selector.Kind.STEP : Selector.Kind.NAME;
        }
        return switch (name.text) {
            case "<<" -> Selector.Kind.LEFT;
            case ">>" -> Selector.Kind.RIGHT;
            case ":" -> Selector.Kind.COLON;
            case "@" -> Selector.Kind.AT;
            default -> Selector.Kind.POSITION;
        };
    }
}
