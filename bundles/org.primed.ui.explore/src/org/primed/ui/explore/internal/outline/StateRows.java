package org.primed.ui.explore.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Action;
import org.primed.checker.Inspector.Result;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Value;
import org.primed.ui.explore.internal.diff.Change;
import org.primed.ui.explore.internal.diff.StateDiff;
import org.primed.ui.explore.internal.diff.ValueNode;
import org.primed.ui.explore.internal.outline.Row.Fold;

/** Makes the rows of one state at a time. {@code start} is the title of a state that no action led to. */
record StateRows(Trace trace, String start, Filter filter, List<Derived> derived) {
    Row.Header header(int step, boolean open) {
        Action action = trace.steps().get(step).action();
        return new Row.Header(step, action == null ? start : action.label(), open ? Fold.OPEN : Fold.CLOSED);
    }

    /** The header, the trace expressions and the variables, with the parts of those at the {@code open} paths. */
    List<Row> opened(int step, Set<String> open) {
        var rows = new ArrayList<Row>(List.of(header(step, true)));
        for (Derived expression : derived) {
            Result result = expression.results().get(step);
            if (result instanceof Result.Known(Value value)) {
                Value before = step > 0 && expression.results().get(step - 1) instanceof Result.Known(Value was)
                        ? was : null;
                ValueNode node = ValueNode.of(expression.label(), value, before);
                if (before == null || shows(node)) {
                    add(rows, step, 1, "=" + expression.label(), node, open);
                }
            } else if (result instanceof Result.Failed(String message)) {
                rows.add(new Row.Failure(step, expression.label(), message));
            }
        }
        for (ValueNode node : StateDiff.variables(shown(step), before(step))) {
            if (!filter.hidden().contains(node.label()) && (step == 0 || shows(node))) {
                add(rows, step, 1, node.label(), node, open);
            }
        }
        return rows;
    }

    String summary(int step) {
        State state = shown(step);
        var names = new ArrayList<>(state.names());
        names.removeAll(filter.hidden());
        List<Value> values = names.stream().map(name -> state.values().get(state.names().indexOf(name))).toList();
        return StateDiff.summary(new State(names, values), before(step));
    }

    private State shown(int step) {
        return trace.steps().get(step).shown();
    }

    private @Nullable State before(int step) {
        return step == 0 ? null : shown(step - 1);
    }

    private boolean shows(ValueNode node) {
        return !filter.changedOnly() || node.change() != Change.NONE;
    }

    private static void add(List<Row> rows, int step, int depth, String path, ValueNode node, Set<String> open) {
        Fold fold = !node.hasParts() ? Fold.LEAF : open.contains(path) ? Fold.OPEN : Fold.CLOSED;
        rows.add(new Row.Entry(step, depth, path, node, path.startsWith("="), fold));
        if (fold == Fold.OPEN) {
            List<ValueNode> parts = node.parts();
            for (int i = 0; i < parts.size(); i++) {
                add(rows, step, depth + 1, path + "\n" + i, parts.get(i), open);
            }
        }
    }
}
