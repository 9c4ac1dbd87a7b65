package org.primed.checker.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import org.primed.checker.internal.form.Analysis;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Kind;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.form.Nodes;
import org.primed.checker.internal.form.Op;
import org.primed.checker.internal.form.Step;
import org.primed.checker.internal.value.Atom;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.IntVal;
import org.primed.syntax.Range;

/** Replaces single nodes by cheaper ones with the same meaning. */
final class Rewrites {
    private Rewrites() {
    }

    static Node apply(Node node, Analysis analysis) {
        if (node instanceof Expr.Primitive primitive) {
            return primitive(primitive, analysis);
        }
        if (node instanceof Expr.Junction junction) {
            return junction(junction);
        }
        if (node instanceof Expr.If || node instanceof Step.Branch) {
            List<Node> parts = Nodes.children(node);
            return is(parts.get(0), true) ? parts.get(1) : is(parts.get(0), false) ? parts.get(2) : node;
        }
        return node;
    }

    private static Expr primitive(Expr.Primitive expr, Analysis analysis) {
        Expr left = expr.operands().getFirst();
        Expr right = expr.operands().getLast();
        Range range = expr.range();
        return switch (expr.op()) {
            case APPLY -> application(expr, left, right);
            case IN -> membership(expr, left, right, analysis);
            case UNION, DIFFERENCE -> right instanceof Expr.Gather set && set.kind() == Expr.Gathering.SET
                    && set.parts().size() == 1
                    ? Expr.of(range, expr.op() == Op.UNION ? Op.WITH : Op.WITHOUT, left, set.parts().get(0)) : expr;
            default -> expr;
        };
    }

    private static Expr application(Expr.Primitive expr, Expr function, Expr key) {
        if (key instanceof Expr.Constant constant && constant.value() instanceof Atom) {
            return Expr.of(expr.range(), Op.APPLY_TO_ATOM, function, key);
        }
        if (key instanceof Expr.Gather pair && pair.kind() == Expr.Gathering.FUNCTION && pair.parts().size() == 2
                && pair.domain().elements[0] instanceof IntVal) {
            return Expr.of(expr.range(), Op.APPLY_TO_PAIR, function, pair.parts().get(0), pair.parts().get(1));
        }
        return Kind.of(key) == Kind.INTEGER ? Expr.of(expr.range(), Op.APPLY_TO_INTEGER, function, key) : expr;
    }

    private static Expr membership(Expr.Primitive expr, Expr element, Expr set, Analysis analysis) {
        Range range = expr.range();
        if (set instanceof Expr.Primitive interval && interval.op() == Op.INTERVAL) {
            return Expr.of(range, Op.BETWEEN, element, interval.operands().get(0), interval.operands().get(1));
        }
        if (set instanceof Expr.Loop filter && filter.kind() == Expr.Looping.FILTER && analysis.of(filter).isPure()) {
            Expr inBase = Expr.of(range, Op.IN, new Expr.Read(range, filter.local(), true), filter.set());
            return new Expr.Let(range, filter.local(), element,
                    new Expr.Junction(range, true, List.of(inBase, filter.body())));
        }
        return expr;
    }

    private static Expr junction(Expr.Junction junction) {
        var operands = new ArrayList<Expr>();
        for (Expr operand : junction.operands()) {
            if (operand instanceof Expr.Junction inner && inner.all() == junction.all()) {
                operands.addAll(inner.operands());
            } else if (!is(operand, junction.all())) {
                operands.add(operand);
            }
            if (is(operand, !junction.all())) {
                break;
            }
        }
        return operands.size() == 1 && Kind.of(operands.get(0)) == Kind.BOOLEAN ? operands.get(0)
                : new Expr.Junction(junction.range(), junction.all(), operands);
    }

    private static boolean is(Node node, boolean truth) {
        return node instanceof Expr.Constant constant && constant.value() == BoolVal.of(truth);
    }
}
