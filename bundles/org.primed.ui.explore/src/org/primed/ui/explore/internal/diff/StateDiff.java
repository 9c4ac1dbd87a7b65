package org.primed.ui.explore.internal.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.checker.State;

/** Compares a state with the one before it. */
public final class StateDiff {
    private StateDiff() {
    }

    /** By name, since an ALIAS may show different fields in different states. */
    public static List<ValueNode> variables(State state, @Nullable State before) {
        var nodes = new ArrayList<ValueNode>();
        for (int i = 0; i < state.names().size(); i++) {
            String name = state.names().get(i);
            int earlier = before == null ? -1 : before.names().indexOf(name);
            if (before != null && earlier >= 0) {
                nodes.add(ValueNode.of(name, state.values().get(i), before.values().get(earlier)));
            } else {
                nodes.add(ValueNode.marked(name, state.values().get(i), before == null ? Change.NONE : Change.ADDED));
            }
        }
        return nodes;
    }

    /** Such as {@code pc[a] = "wait", n = 2}: the smallest parts that account for the difference. */
    public static String summary(State state, @Nullable State before) {
        return variables(state, before).stream()
                .filter(node -> before == null || node.change() != Change.NONE)
                .flatMap(node -> assignments(node.label(), node)).collect(Collectors.joining(", "));
    }

    private static Stream<String> assignments(String path, ValueNode node) {
        List<ValueNode> differing = !node.comparesParts() ? List.of()
                : node.parts().stream().filter(part -> part.change() != Change.NONE).toList();
        if (differing.isEmpty() || differing.stream().anyMatch(part -> part.change() != Change.CHANGED)) {
            return Stream.of(path + " = " + node.value().toTla());
        }
        String dot = node.shape() == ValueNode.Shape.RECORD ? "." : "";
        return differing.stream().flatMap(part -> assignments(path + dot + part.label(), part));
    }
}
