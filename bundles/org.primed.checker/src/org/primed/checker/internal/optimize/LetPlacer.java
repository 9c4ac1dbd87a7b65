package org.primed.checker.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.primed.checker.internal.form.Analysis;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Facts;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.form.Nodes;
import org.primed.checker.internal.form.Step;

/** Decides where and how a lazy definition is evaluated, so that most need no thunk. */
final class LetPlacer {
    private static final int REPEATED_SIZE = 8;
    private static final int REPEATED_COST = 6;
    private static final int COPIED_SIZE = 40;

    private final Analysis analysis;
    private final Set<Local> lazy;

    /** Takes a local out of {@code lazy} once it is bound by value everywhere. */
    LetPlacer(Analysis analysis, Set<Local> lazy) {
        this.analysis = analysis;
        this.lazy = lazy;
    }

    /** {@code LET local == value IN body}. */
    Node place(Local local, Expr value, Node body) {
        lazy.remove(local);
        Facts facts = analysis.of(value);
        boolean cheap = facts.isPure() && facts.size() <= REPEATED_SIZE && facts.cost() <= REPEATED_COST;
        return sink(local, value, body, cheap);
    }

    /** Likewise for a value that is rather computed again than delayed. */
    Node placeCheap(Local local, Expr value, Node body) {
        return sink(local, value, body, true);
    }

    /** Whether evaluating an expression early is cheap and safe. */
    boolean cannotFail(Expr expr) {
        return switch (expr) {
            case Expr.Constant _, Expr.Lambda _ -> true;
            case Expr.Variable variable -> !variable.primed();
            case Expr.Read read -> !lazy.contains(read.local());
            case Expr.Gather gather -> gather.kind() == Expr.Gathering.FUNCTION
                    && gather.parts().stream().allMatch(this::cannotFail);
            default -> false;
        };
    }

    private Node sink(Local local, Expr value, Node body, boolean cheap) {
        if (!analysis.of(body).reads(local)) {
            return body;
        }
        if (body instanceof Expr.Read read) {
            return read.force() ? value : new Expr.Delay(value.range(), value);
        }
        List<Node> children = new ArrayList<>(Nodes.children(body));
        var users = new ArrayList<Integer>();
        for (int i = 0; i < children.size(); i++) {
            if (analysis.of(children.get(i)).reads(local)) {
                users.add(i);
            }
        }
        int first = users.get(0);
        Facts facts = analysis.of(value);
        boolean needed = facts.isPure() && analysis.of(body).forces(local);
        boolean branches = (body instanceof Expr.If || body instanceof Step.Branch) && first > 0
                && facts.size() <= COPIED_SIZE && !needed;
        boolean single = users.size() == 1 && isEvaluatedAtMostOnce(body, first);
        if (!branches && !single) {
            if (first > 0 && (body instanceof Expr.Junction || body instanceof Step.All || body instanceof Step.Any)) {
                List<Node> rest = children.subList(first, children.size());
                Node tail = sink(local, value, Nodes.with(body, rest), cheap);
                rest.clear();
                children.add(tail);
                return Nodes.with(body, children);
            }
            if (needed || cannotFail(value)) {
                return Nodes.let(local, value, body);
            }
            if (!cheap) {
                lazy.add(local);
                return Nodes.let(local, new Expr.Delay(value.range(), value), body);
            }
        }
        for (int user : users) {
            children.set(user, sink(local, value, children.get(user), cheap));
        }
        return Nodes.with(body, children);
    }

    private static boolean isEvaluatedAtMostOnce(Node parent, int child) {
        return switch (parent) {
            case Expr.Loop _, Step.Exists _, Step.ForAll _, Step.Compose _ -> child == 0;
            case Expr.Lambda _ -> false;
            case Step.All all -> all.steps().subList(0, child).stream().allMatch(LetPlacer::hasAtMostOneSolution);
            default -> true;
        };
    }

    private static boolean hasAtMostOneSolution(Step step) {
        return step instanceof Step.Test || step instanceof Step.Assign;
    }
}
