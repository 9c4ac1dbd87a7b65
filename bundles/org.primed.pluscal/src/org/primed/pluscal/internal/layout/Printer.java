package org.primed.pluscal.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.pluscal.internal.tree.Token;
import org.primed.syntax.Range;

/** Lays a document out, with {@code \n} between lines, and notes which text came from where. */
public final class Printer {
    private static final int MAX_LENGTH = 32 << 20;

    /** The printed text from {@code start} to {@code end} translates {@code origin}. */
    public record Span(Range origin, int start, int end) {
    }

    public record Printed(String text, List<Span> spans) {
    }

    /** A token's column in the algorithm, and where it was printed. */
    private record Anchor(int original, int printed) {
    }

    private final StringBuilder text = new StringBuilder();
    private final List<Span> spans = new ArrayList<>();
    private final int width;
    private final Range algorithm;
    private int column;

    private Printer(int width, Range algorithm) {
        this.width = width;
        this.algorithm = algorithm;
    }

    public static Printed print(Doc doc, int width, Range algorithm) {
        Printer printer = new Printer(width, algorithm);
        printer.print(doc);
        return new Printed(printer.text + "\n", printer.spans);
    }

    private void print(Doc doc) {
        int start = column;
        switch (doc) {
            case Doc.Word word -> append(word.text());
            case Doc.Row row -> row.parts().forEach(this::print);
            case Doc.Stack stack -> {
                for (int i = 0; i < stack.parts().size(); i++) {
                    if (i > 0) {
                        newLine(start);
                    }
                    print(stack.parts().get(i));
                }
            }
            case Doc.Fill fill -> fill(fill.parts(), start);
            case Doc.From from -> {
                int offset = text.length();
                print(from.part());
                spans.add(new Span(from.origin(), offset, text.length()));
            }
            case Doc.Aligned aligned -> align(aligned, start);
        }
    }

    private void fill(List<Doc> parts, int start) {
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0 && column + 1 + length(parts.get(i)) > width) {
                newLine(start);
            } else if (i > 0) {
                append(" ");
            }
            print(parts.get(i));
        }
    }

    private static int length(Doc doc) {
        return switch (doc) {
            case Doc.Word word -> word.text().length();
            case Doc.From from -> length(from.part());
            case Doc.Row row -> length(row.parts());
            case Doc.Stack stack -> length(stack.parts());
            case Doc.Fill fill -> length(fill.parts()) + fill.parts().size();
            case Doc.Aligned aligned -> length(aligned.parts()) + aligned.parts().size();
        };
    }

    private static int length(List<Doc> parts) {
        return parts.stream().mapToInt(Printer::length).sum();
    }

    /**
     * A line's first token moves as far as the nearest token above it and not to its right did. Shifts never shrink
     * along a line, so every comparison of columns, and with it every bulleted list, comes out as it did before.
     */
    private void align(Doc.Aligned aligned, int start) {
        List<Token> places = aligned.places();
        boolean oneLine = places.getFirst().line() == places.getLast().line();
        Deque<Anchor> anchors = new ArrayDeque<>();
        anchors.push(new Anchor(places.stream().mapToInt(Token::column).min().orElseThrow(), start));
        for (int i = 0; i < places.size(); i++) {
            Token token = places.get(i);
            while (anchors.getFirst().original() > token.column()) {
                anchors.pop();
            }
            int shifted = anchors.getFirst().printed() + token.column() - anchors.getFirst().original();
            Token before = places.get(Math.max(0, i - 1));
            if (before.line() < token.line()) {
                if (token.line() - before.line() > 1) {
                    newLine(0);
                }
                newLine(shifted);
            } else {
                int gap = i == 0 ? 0 : token.column() - before.column() - before.width();
                append(" ".repeat(oneLine ? gap : Math.max(gap, shifted - column)));
            }
            anchors.push(new Anchor(token.column(), column));
            print(aligned.parts().get(i));
        }
    }

    private void newLine(int indent) {
        while (!text.isEmpty() && text.charAt(text.length() - 1) == ' ') {
            text.setLength(text.length() - 1);
        }
        text.append('\n');
        column = 0;
        append(" ".repeat(indent));
    }

    private void append(String word) {
        if (text.length() > MAX_LENGTH) {
            throw new Refusal("pluscal-limit", algorithm, "The translation would be longer than 32 MB.");
        }
        text.append(word);
        column += word.codePointCount(0, word.length());
    }
}
