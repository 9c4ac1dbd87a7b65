package org.primed.checker.internal.liveness;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primed.checker.internal.liveness.Node.Kind;
import org.primed.checker.internal.machine.Liveness.Formula;

/** Makes nodes. It rewrites them to bring []<> and <>[] to the top, where they need no tableau. */
final class Nodes {
    private final LabelLayout layout;
    private final List<Node> all = new ArrayList<>();
    private final Map<List<Integer>, Node> known = new HashMap<>();

    Nodes(LabelLayout layout) {
        this.layout = layout;
    }

    Node get(int id) {
        return all.get(id);
    }

    Node of(Formula formula, boolean positive) {
        Kind and = positive ? Kind.AND : Kind.OR;
        Kind always = positive ? Kind.ALWAYS : Kind.EVENTUALLY;
        return switch (formula) {
            case Formula.InState state -> literal(state.predicate(), positive);
            case Formula.OnStep step -> literal(layout.stepBit(step.predicate()), positive);
            case Formula.Fair fair -> of(expand(fair), positive);
            case Formula.Not not -> of(not.operand(), !positive);
            case Formula.And conjunction -> junction(and, of(conjunction.operands(), positive));
            case Formula.Or disjunction -> junction(and.dual(), of(disjunction.operands(), positive));
            case Formula.Always box -> temporal(always, of(box.operand(), positive));
            case Formula.Eventually diamond -> temporal(always.dual(), of(diamond.operand(), positive));
        };
    }

    List<Node> of(List<Formula> formulas, boolean positive) {
        var nodes = new ArrayList<Node>();
        for (Formula formula : formulas) {
            nodes.add(of(formula, positive));
        }
        return nodes;
    }

    /** Only for a propositional node. */
    Node negate(Node node) {
        var operands = new ArrayList<Node>();
        for (Node operand : node.operands) {
            operands.add(negate(operand));
        }
        return make(node.kind.dual(), node.bit, operands);
    }

    Node junction(Kind kind, List<Node> operands) {
        var ids = new BitSet();
        for (Node operand : operands) {
            if (operand.kind == kind.dual() && operand.operands.isEmpty()) {
                return operand;
            }
            for (Node part : operand.parts(kind)) {
                ids.set(part.id);
            }
        }
        var parts = new ArrayList<Node>();
        for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
            parts.add(all.get(id));
        }
        return parts.size() == 1 ? parts.getFirst() : make(kind, 0, parts);
    }

    /** The ids of the propositional nodes that hold of a step with this label. */
    BitSet holding(long[] label) {
        var holding = new BitSet(all.size());
        for (int id = 0; id < all.size(); id++) {
            Node node = all.get(id);
            if (node.propositional && holds(node, label, holding)) {
                holding.set(id);
            }
        }
        return holding;
    }

    private static boolean holds(Node node, long[] label, BitSet holding) {
        if (node.kind == Kind.HOLDS || node.kind == Kind.FAILS) {
            return LabelLayout.isSet(label, node.bit) == (node.kind == Kind.HOLDS);
        }
        boolean decisive = node.kind == Kind.OR;
        for (int i = 0; i < node.operands.size(); i++) {
            if (holding.get(node.operands.get(i).id) == decisive) {
                return decisive;
            }
        }
        return !decisive;
    }

    /** The comments speak of []; each law has its dual for <>. */
    private Node temporal(Kind kind, Node operand) {
        Kind spreads = kind == Kind.ALWAYS ? Kind.AND : Kind.OR;
        boolean constant = operand.operands.isEmpty() && (operand.kind == Kind.AND || operand.kind == Kind.OR);
        if (constant || operand.limit || operand.kind == kind) {
            return operand;
        }
        if (operand.propositional || operand.kind == kind.dual()) {
            return make(kind, 0, List.of(operand));
        }
        if (operand.kind == spreads || allAre(kind.dual(), operand.operands)) {
            // [](a /\ b) is []a /\ []b, and [](<>a \/ <>b) is []<>a \/ []<>b.
            var parts = new ArrayList<Node>();
            for (Node part : operand.operands) {
                parts.add(temporal(kind, part));
            }
            return junction(operand.kind, parts);
        }
        // [](a \/ b) is []a \/ b where no prefix of a behaviour affects b.
        var outside = new ArrayList<Node>();
        var inside = new ArrayList<Node>();
        for (Node part : operand.operands) {
            (part.limit ? outside : inside).add(part);
        }
        if (outside.isEmpty()) {
            return make(kind, 0, List.of(operand));
        }
        outside.add(temporal(kind, junction(operand.kind, inside)));
        return junction(operand.kind, outside);
    }

    private static boolean allAre(Kind kind, List<Node> nodes) {
        for (Node node : nodes) {
            if (node.kind != kind) {
                return false;
            }
        }
        return true;
    }

    private static Formula expand(Formula.Fair fair) {
        Formula disabled = new Formula.Not(new Formula.InState(fair.enabled()));
        Formula taken = new Formula.OnStep(fair.taken());
        if (!fair.strong()) {
            return new Formula.Always(new Formula.Eventually(new Formula.Or(List.of(disabled, taken))));
        }
        return new Formula.Or(List.of(new Formula.Eventually(new Formula.Always(disabled)),
                new Formula.Always(new Formula.Eventually(taken))));
    }

    private Node literal(int bit, boolean positive) {
        return make(positive ? Kind.HOLDS : Kind.FAILS, bit, List.of());
    }

    private Node make(Kind kind, int bit, List<Node> operands) {
        var key = new ArrayList<>(List.of(kind.ordinal(), bit));
        for (Node operand : operands) {
            key.add(operand.id);
        }
        Node node = known.get(key);
        if (node == null) {
            node = new Node(all.size(), kind, bit, operands);
            all.add(node);
            known.put(key, node);
        }
        return node;
    }
}
