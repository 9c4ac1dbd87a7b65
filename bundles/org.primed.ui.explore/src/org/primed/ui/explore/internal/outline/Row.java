package org.primed.ui.explore.internal.outline;

import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Action;
import org.primed.ui.explore.internal.diff.Change;
import org.primed.ui.explore.internal.diff.Markup;
import org.primed.ui.explore.internal.diff.ValueNode;

/** A line of a trace's tree. */
public sealed interface Row {
    enum Fold { LEAF, CLOSED, OPEN }

    /** The index of the state that it belongs to. */
    int step();

    /** What a screen reader says. */
    String text();

    default Fold fold() {
        return Fold.LEAF;
    }

    /** 0 for a state, 1 for its variables, and so on. */
    default int depth() {
        return 0;
    }

    record Header(int step, String title, Fold fold) implements Row {
        @Override
        public String text() {
            return step + 1 + ": " + title;
        }
    }

    /** A variable, a trace expression ({@code derived}) or a part of one. {@code path} tells it from the others. */
    record Entry(int step, int depth, String path, ValueNode node, boolean derived, Fold fold) implements Row {
        @Override
        public String text() {
            String value = Markup.of(ValueNode.of("", node.value(), null)).stream().map(Markup.Span::text)
                    .collect(Collectors.joining());
            String mark = node.change() == Change.NONE ? ""
                    : " (" + node.change().name().toLowerCase(Locale.ROOT) + ")";
            return "  ".repeat(depth) + (node.label().isEmpty() ? "" : node.label() + " = ") + value + mark;
        }
    }

    /** A trace expression that has no value in this state. */
    record Failure(int step, String label, String message) implements Row {
        @Override
        public String text() {
            return "  " + label + ": " + message;
        }

        @Override
        public int depth() {
            return 1;
        }
    }

    /** How the behaviour goes on for ever: by {@code action} back to the state {@code target}, or by stuttering. */
    record End(int step, int target, @Nullable Action action) implements Row {
        @Override
        public String text() {
            return action == null ? "Stuttering: stays in state " + (target + 1) + " for ever"
                    : "Back to state " + (target + 1) + ": " + action.label();
        }
    }
}
