package org.primed.typeset.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Sets comments and prose line by line, without their delimiters. Tables and drawings keep their columns. */
final class Comments {
    private static final Pattern OPENING = Pattern.compile("^(?:\\s*(?:\\(\\*+\\)?|\\\\\\*+)|\\s*\\*+(?=\\s|\\)|$))");
    private static final Pattern CLOSING = Pattern.compile("(?<!\\*)\\*++\\)\\s*$");
    /** A row of stars, or a mark with which TLA2TeX is told that a drawing starts or ends. */
    private static final Pattern FRAME = Pattern.compile("\\s*+(?:\\*++|`\\.|\\.')");
    private static final Pattern FIGURE = Pattern.compile("[^\\s.:?!] {3,}+\\S|[-_=+|]{4}|\\| {2}| {2}\\||[─-╿]");

    /** A line of text at the offsets from {@code start} to {@code end}. */
    private record Piece(int start, int end, int indent, String text) {
    }

    private final Source source;
    private final Grid grid;
    private final boolean shaded;
    private final List<Piece> pieces = new ArrayList<>();

    private Comments(Source source, Grid grid, boolean shaded) {
        this.source = source;
        this.grid = grid;
        this.shaded = shaded;
    }

    /** Adds comments that follow each other line by line, and so make up one text. */
    static void add(List<Range> ranges, Grid grid, boolean shaded) {
        Comments comments = new Comments(ranges.getFirst().source(), grid, shaded);
        ranges.forEach(comments::split);
        comments.place();
    }

    private void split(Range range) {
        for (int line = range.line(); line <= range.endLine(); line++) {
            int start = Math.max(range.start(), source.lineStart(line));
            int end = Math.min(range.end(), source.lineStart(line) + source.lineText(line).length());
            String text = grid.expand(start, Math.max(start, end));
            Matcher opening = OPENING.matcher(text);
            int skipped = opening.find() && !isBullet(opening.group(), range) ? opening.end() : 0;
            String rest = CLOSING.matcher(text.substring(skipped)).replaceFirst("").stripTrailing();
            String words = FRAME.matcher(rest).matches() ? "" : rest.stripLeading();
            pieces.add(new Piece(start, Math.max(start, end),
                    grid.column(start) + skipped + rest.length() - words.length(), words));
        }
    }

    /** A lone star starts a list's item, unless it is the margin of every line. */
    private static boolean isBullet(String opening, Range comment) {
        return opening.strip().equals("*")
                && !comment.text().lines().skip(1).allMatch(line -> line.isBlank() || line.strip().startsWith("*"));
    }

    private void place() {
        int margin = pieces.stream().filter(piece -> !piece.text().isEmpty()).mapToInt(Piece::indent).min().orElse(0);
        int opening = grid.column(pieces.getFirst().start());
        int left = !shaded ? 0 : pieces.size() > 1 ? Math.min(opening, margin) : opening;
        for (int first = 0; first < pieces.size();) {
            int end = first + 1;
            while (end < pieces.size() && !pieces.get(end).text().isEmpty() && !pieces.get(first).text().isEmpty()) {
                end++;
            }
            List<Piece> paragraph = pieces.subList(first, end);
            boolean figure = paragraph.size() > 1 && paragraph.stream().anyMatch(p -> FIGURE.matcher(p.text()).find());
            for (Piece piece : paragraph) {
                String text = piece.text().isEmpty() ? "" : " ".repeat(piece.indent() - margin) + piece.text();
                if (shaded || !text.isEmpty()) {
                    grid.add(source.line(piece.start()), new Cell(left, grid.column(piece.end()),
                            List.of(new Run(figure ? Style.FIGURE : Style.PROSE, text)), shaded, false));
                }
            }
            first = end;
        }
    }
}
