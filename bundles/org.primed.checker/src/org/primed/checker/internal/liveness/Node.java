package org.primed.checker.internal.liveness;

import java.util.List;

/**
 * A temporal formula with negation only at its predicates. {@link Nodes} makes each once, so they compare by
 * identity, and an operand's id is below that of its user.
 */
final class Node {
    final int id;
    final Kind kind;
    /** For a literal, the place of its bit in a label. */
    final int bit;
    final List<Node> operands;
    /** Whether one step decides it. */
    final boolean propositional;
    /** Whether it is built by conjunction and disjunction from []<>p and <>[]p alone, with propositional p. */
    final boolean limit;

    enum Kind {
        HOLDS, FAILS, AND, OR, ALWAYS, EVENTUALLY;

        Kind dual() {
            return values()[ordinal() ^ 1];
        }

        boolean isTemporal() {
            return this == ALWAYS || this == EVENTUALLY;
        }
    }

    Node(int id, Kind kind, int bit, List<Node> operands) {
        this.id = id;
        this.kind = kind;
        this.bit = bit;
        this.operands = operands;
        boolean allPropositional = true;
        boolean allLimits = !operands.isEmpty();
        for (Node operand : operands) {
            allPropositional &= operand.propositional;
            allLimits &= operand.limit;
        }
        propositional = allPropositional && !kind.isTemporal();
        limit = kind.isTemporal() ? operand().kind == kind.dual() && operand().operand().propositional : allLimits;
    }

    Node operand() {
        return operands.getFirst();
    }

    boolean isFalse() {
        return kind == Kind.OR && operands.isEmpty();
    }

    /** The conjuncts or disjuncts, of which there may be just one. */
    List<Node> parts(Kind junction) {
        return kind == junction ? operands : List.of(this);
    }
}
