package org.primed.ui.explore.internal.diff;

import java.util.ArrayList;
import java.util.List;
import org.primed.ui.explore.internal.diff.ValueNode.Shape;

/** Writes a value as one line of TLA+ in which just the parts that differ are marked. */
public final class Markup {
    /** More than a row has room for. */
    private static final int MAX_LENGTH = 400;

    private final List<Span> spans = new ArrayList<>();
    private int length;

    public record Span(String text, Change change) { }

    private Markup() {
    }

    public static List<Span> of(ValueNode node) {
        var markup = new Markup();
        markup.write(node);
        return markup.spans;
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
            add(i == 0 ? "" : punctuation.get(1), Change.NONE);
            add(keyOf(part, shape), part.change() == Change.CHANGED ? Change.NONE : part.change());
            write(part);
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
