package org.primed.ui.explore.internal.diff;

import java.util.ArrayList;
import java.util.List;
import org.primed.ui.explore.internal.diff.ValueNode.Shape;

/** Writes a value as one line of TLA+ in which just the parts that differ are marked. */
public final class Markup {
    /** More than a row has room for. */
    private static final int MAX_LENGTH = 400;

    private final List<Span> spans = new ArrayList<>();
    private final boolean brief;
    private int length;

    public record Span(String text, Change change) { }

    private Markup(ValueNode node, boolean brief) {
        this.brief = brief;
        write(node);
    }

    public static List<Span> of(ValueNode node) {
        return new Markup(node, false).spans;
    }

    /** Where the whole is wider than that many characters, the parts that stayed the same are left out. */
    public static List<Span> fitting(ValueNode node, int columns) {
        var whole = new Markup(node, false);
        return whole.length <= Math.min(columns, MAX_LENGTH - 1) ? whole.spans : new Markup(node, true).spans;
    }

    private void write(ValueNode node) {
        if (!node.comparesParts()) {
            add(node.value().toTla(), node.change());
            return;
        }
        Shape shape = node.shape();
        List<String> punctuation = switch (shape) {
            case SEQUENCE -> List.of("<<", ", ", ">>");
            case RECORD -> List.of("[", ", ", "]");
            case FUNCTION -> List.of("(", " @@ ", ")");
            case SET, ATOM -> List.of("{", ", ", "}");
        };
        add(punctuation.get(0), Change.NONE);
        List<ValueNode> parts = node.parts();
        for (int i = 0; i < parts.size() && length < MAX_LENGTH; i++) {
            ValueNode part = parts.get(i);
            String separator = i == 0 ? "" : punctuation.get(1);
            if (!brief || part.change() != Change.NONE) {
                add(separator, Change.NONE);
                add(keyOf(part, shape), part.change() == Change.CHANGED ? Change.NONE : part.change());
                write(part);
            } else if (i == 0 || parts.get(i - 1).change() != Change.NONE) {
                add(separator + "…", Change.NONE);
            }
        }
        add(punctuation.get(2), Change.NONE);
    }

    private static String keyOf(ValueNode part, Shape shape) {
        return switch (shape) {
            case RECORD -> part.label() + " |-> ";
            case FUNCTION -> part.label().substring(1, part.label().length() - 1) + " :> ";
            case SET, SEQUENCE, ATOM -> "";
        };
    }

    private void add(String text, Change change) {
        if (text.isEmpty() || length >= MAX_LENGTH) {
            return;
        }
        String kept = length + text.length() < MAX_LENGTH ? text : text.substring(0, MAX_LENGTH - length) + "…";
        length += kept.length();
        if (!spans.isEmpty() && spans.getLast().change() == change) {
            kept = spans.removeLast().text() + kept;
        }
        spans.add(new Span(kept, change));
    }
}
