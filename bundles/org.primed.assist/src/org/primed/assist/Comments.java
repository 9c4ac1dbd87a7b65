package org.primed.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.primed.assist.internal.text.Texts;
import org.primed.syntax.Parser;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/** Turns the lines of a selection into comments, and back. */
public final class Comments {
    private static final String MARK = "\\*";
    private static final int BOX_WIDTH = 77;
    private static final int BOX_SIDES = "(*  *)".length();

    private Comments() {
    }

    /** The marks go in one column, so that taking them away restores the alignment. */
    public static List<Edit> toggleLines(Source source, int start, int end) {
        List<Integer> lines = IntStream.rangeClosed(source.line(start), lastLine(source, start, end))
                .filter(line -> !source.lineText(line).isBlank()).boxed().toList();
        if (lines.stream().allMatch(line -> source.lineText(line).stripLeading().startsWith(MARK))) {
            return lines.stream().map(line -> {
                int mark = source.lineStart(line) + source.lineText(line).indexOf(MARK);
                return new Edit(mark, mark + MARK.length() + (source.text().startsWith(MARK + " ", mark) ? 1 : 0), "");
            }).toList();
        }
        int column = lines.stream().mapToInt(line -> Texts.indent(source.lineText(line)).length()).min().orElse(0);
        return lines.stream().map(line -> Edit.inserting(source.lineStart(line) + column, MARK + " ")).toList();
    }

    /** Draws a box around the lines, or takes away the box that they are in. */
    public static List<Edit> toggleBox(Source source, int start, int end) throws RefusedException {
        int first = source.line(start);
        int last = lastLine(source, start, end);
        int top = first;
        int bottom = last;
        while (top > 1 && isBoxed(source.lineText(top)) && isBoxed(source.lineText(top - 1))) {
            top--;
        }
        while (bottom < source.lineCount() && isBoxed(source.lineText(bottom))
                && isBoxed(source.lineText(bottom + 1))) {
            bottom++;
        }
        List<String> around = lines(source, top, bottom);
        boolean isBox = around.size() > 2 && around.stream().allMatch(Comments::isBoxed)
                && isEdge(around.getFirst()) && isEdge(around.getLast());
        return List.of(isBox ? replace(source, top, bottom, unboxed(around))
                : replace(source, first, last, boxed(lines(source, first, last))));
    }

    private static List<String> boxed(List<String> lines) throws RefusedException {
        String indent = lines.stream().filter(line -> !line.isBlank()).map(Texts::indent)
                .min(Comparator.comparingInt(String::length)).orElse("");
        List<String> texts = lines.stream()
                .map(line -> line.isBlank() ? "" : line.substring(indent.length()).stripTrailing()).toList();
        int width = Math.max(BOX_WIDTH - BOX_SIDES - indent.length(),
                texts.stream().mapToInt(Comments::width).max().orElse(0));
        String edge = indent + "(" + "*".repeat(width + BOX_SIDES - 2) + ")";
        var box = new ArrayList<>(List.of(edge));
        for (String text : texts) {
            String line = "(* " + text + " ".repeat(width - width(text)) + " *)";
            if (!isBoxed(line)) {
                throw new RefusedException("A line with an unmatched (* or *) cannot go in a box.");
            }
            box.add(indent + line);
        }
        box.add(edge);
        return box;
    }

    private static List<String> unboxed(List<String> box) {
        return box.stream().filter(line -> !isEdge(line)).map(line -> {
            String comment = line.strip();
            String text = comment.substring(2, comment.length() - 2);
            return (Texts.indent(line) + (text.startsWith(" ") ? text.substring(1) : text)).stripTrailing();
        }).toList();
    }

    /** Whether a line is one whole comment. */
    private static boolean isBoxed(String line) {
        List<Token> tokens = Parser.tokens(Texts.all(new Source("", null, line + " end")));
        return tokens.size() == 2 && tokens.getFirst().kind() == Token.Kind.BLOCK_COMMENT
                && tokens.getLast().kind() == Token.Kind.IDENTIFIER;
    }

    private static boolean isEdge(String line) {
        return line.strip().matches("\\(\\*{3,}\\)");
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    private static List<String> lines(Source source, int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(source::lineText).toList();
    }

    private static Edit replace(Source source, int first, int last, List<String> lines) {
        return new Edit(source.lineStart(first), Texts.endOfLine(source, source.lineStart(last)),
                String.join(Texts.lineEnd(source), lines));
    }

    private static int lastLine(Source source, int start, int end) {
        return source.line(Math.max(start, end - 1));
    }
}
