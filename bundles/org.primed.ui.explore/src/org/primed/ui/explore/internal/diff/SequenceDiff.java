package org.primed.ui.explore.internal.diff;

import java.util.ArrayList;
import java.util.List;
import org.primed.checker.Value;

/** Compares two sequences so that taking the head off a queue is one removal, not a change of every element. */
final class SequenceDiff {
    private SequenceDiff() {
    }

    /** What both start and end with is kept; what lies between is compared by position. */
    static List<ValueNode> between(List<Value> old, List<Value> now) {
        int shorter = Math.min(old.size(), now.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(now.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.get(old.size() - 1 - tail).equals(now.get(now.size() - 1 - tail))) {
            tail++;
        }
        var parts = new ArrayList<ValueNode>();
        for (int i = 0; i < now.size() - tail; i++) {
            parts.add(i < old.size() - tail ? ValueNode.of(label(i), now.get(i), old.get(i))
                    : ValueNode.marked(label(i), now.get(i), Change.ADDED));
        }
        for (int i = now.size() - tail; i < old.size() - tail; i++) {
            parts.add(ValueNode.marked(label(i), old.get(i), Change.REMOVED));
        }
        for (int i = now.size() - tail; i < now.size(); i++) {
            parts.add(ValueNode.marked(label(i), now.get(i), Change.NONE));
        }
        return parts;
    }

    private static String label(int index) {
        return "[" + (index + 1) + "]";
    }
}
