package org.primed.assist.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Node;

/** Walks syntax trees without recursion, since they may be deep. */
public final class Trees {
    private Trees() {
    }

    /** A node and all below it, each before its children. */
    public static List<Node> all(Node root) {
        var nodes = new ArrayList<Node>();
        var waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            nodes.add(node);
            node.children().reversed().forEach(waiting::push);
        }
        return nodes;
    }

    /** The first place in {@code before} that is not grouped as in {@code after}. Names may differ. */
    public static Optional<Range> firstDifference(Node before, Node after) {
        List<Node> old = all(before);
        List<Node> changed = all(after);
        for (int i = 0; i < old.size(); i++) {
            Node node = old.get(i);
            if (i >= changed.size() || node.getClass() != changed.get(i).getClass()
                    || node.children().size() != changed.get(i).children().size()) {
                return Optional.of(node.range());
            }
        }
        return Optional.empty();
    }
}
