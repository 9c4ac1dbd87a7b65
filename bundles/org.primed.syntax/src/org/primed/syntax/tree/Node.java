package org.primed.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import org.primed.syntax.Range;

/**
 * A part of the immutable syntax tree. A node's range covers its children's, and no comment around it. Records compare
 * by content, which is slow on a large tree: key a map on nodes by identity.
 */
public sealed interface Node permits Name, Unit, Hypothesis, Proof, Step, Step.Body, Bound, Declaration, Selector,
        Expr.Item, Expr.Field, Expr.Update, Expr.Key, Expr.Arm, Unit.Substitution {
    Range range();

    /** The nodes directly below this one, names included, in the order of the text. */
    default List<Node> children() {
        return Children.of(this);
    }

    /** This node and those below it that hold an offset or end at it, outermost first. */
    default List<Node> pathTo(int offset) {
        List<Node> path = new ArrayList<>();
        List<Node> candidates = List.of(this);
        while (true) {
            Node holder = null;
            for (Node node : candidates) {
                if (node.range().start() <= offset && offset <= node.range().end()) {
                    holder = node;
                }
            }
            if (holder == null) {
                return path;
            }
            path.add(holder);
            candidates = holder.children();
        }
    }
}
