package org.primed.checker.internal.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.form.Analysis;
import org.primed.checker.internal.form.Bits;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.form.Nodes;
import org.primed.checker.internal.form.Op;
import org.primed.checker.internal.form.Step;

/** Computes a selection such as {@code pc[self]} or {@code m.type} once where it is certain to be needed again. */
final class PathSharer {
    private static final Set<Op> SELECTIONS =
            Set.of(Op.APPLY, Op.APPLY_TO_ATOM, Op.APPLY_TO_INTEGER, Op.APPLY_TO_PAIR, Op.HEAD);

    private final Analysis analysis;
    private final LetPlacer lets;
    private final Map<Object, Integer> occurrences = new HashMap<>();
    private final Map<Object, Local> names = new HashMap<>();
    /** The named selections that are not yet bound, each after those that it reads. */
    private final List<Selection> unbound = new ArrayList<>();

    private record Selection(Object key, Local name, Expr value, Bits inputs) { }

    PathSharer(Analysis analysis, LetPlacer lets) {
        this.analysis = analysis;
        this.lets = lets;
    }

    Node share(Node body) {
        occurrences.clear();
        count(body);
        return bind(name(body), null);
    }

    private void count(Node node) {
        Object key = node instanceof Expr.Primitive ? keyOf(node) : null;
        if (key != null) {
            occurrences.merge(key, 1, Integer::sum);
        }
        if (isInSameState(node)) {
            for (Node child : Nodes.children(node)) {
                count(child);
            }
        }
    }

    private Node name(Node node) {
        List<Node> children = Nodes.children(node);
        if (children.isEmpty() || !isInSameState(node)) {
            return node;
        }
        Object key = node instanceof Expr.Primitive ? keyOf(node) : null;
        if (names.get(key) instanceof Local known) {
            return new Expr.Read(node.range(), known, true);
        }
        var named = new ArrayList<Node>(children.size());
        for (Node child : children) {
            named.add(name(child));
        }
        if (!Nodes.bound(node).isEmpty()) {
            named.add(bind(named.removeLast(), Nodes.bound(node)));
        }
        Node result = Nodes.with(node, named);
        if (key == null || occurrences.getOrDefault(key, 0) < 2) {
            return result;
        }
        Local local = analysis.newLocal("selection");
        names.put(key, local);
        unbound.add(new Selection(key, local, (Expr) result, analysis.of(node).locals()));
        return new Expr.Read(node.range(), local, true);
    }

    /** Binds the selections that read one of the locals, whose scope this is; without any, all that are left. */
    private Node bind(Node scope, @Nullable List<Local> locals) {
        Node result = scope;
        for (int i = unbound.size() - 1; i >= 0; i--) {
            Selection selection = unbound.get(i);
            if (locals == null || selection.inputs.without(locals).size() < selection.inputs.size()) {
                unbound.remove(i);
                names.remove(selection.key);
                result = lets.placeCheap(selection.name, selection.value, result);
            }
        }
        return result;
    }

    private static boolean isInSameState(Node node) {
        return !(node instanceof Expr.Once || node instanceof Step.Compose
                || node instanceof Expr.Enabled enabled && enabled.primed());
    }

    /** Equal for selections that have the same value; null for any other node. */
    private @Nullable Object keyOf(Node node) {
        if (node instanceof Expr.Primitive selection && SELECTIONS.contains(selection.op())) {
            var key = new ArrayList<Object>(List.of(selection.op()));
            for (Expr operand : selection.operands()) {
                key.add(keyOf(operand));
            }
            return key.contains(null) ? null : key;
        }
        if (node instanceof Expr.Read read) {
            return lets.cannotFail(read) ? read.local().number() : null;
        }
        if (node instanceof Expr.Variable variable) {
            return variable.primed() ? null : variable.name();
        }
        return node instanceof Expr.Constant constant ? constant.value() : null;
    }
}
