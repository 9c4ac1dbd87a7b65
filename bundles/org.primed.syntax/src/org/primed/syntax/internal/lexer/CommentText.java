package org.primed.syntax.internal.lexer;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Turns the comments above a place into plain text. */
public final class CommentText {
    private static final Pattern OPENING = Pattern.compile("^\\s*+(\\(\\*++(?!\\))|\\(\\*++\\)|\\\\\\*++|\\*++\\)?)");
    private static final Pattern CLOSING = Pattern.compile("(?<!\\*)\\*++\\)$");

    private CommentText() {
    }

    public static String before(Range place, List<Range> comments) {
        Source source = place.source();
        int found = Collections.binarySearch(comments, place, Comparator.comparingInt(Range::start));
        Deque<Range> block = new ArrayDeque<>();
        int next = place.start();
        for (int i = (found < 0 ? -found - 1 : found) - 1; i >= 0; i--) {
            Range comment = comments.get(i);
            boolean isAdjacent = comment.end() <= next && source.line(next) - comment.endLine() <= 1
                    && source.text().substring(comment.end(), next).isBlank();
            if (!isAdjacent || !source.text().substring(source.lineStart(comment.line()), comment.start()).isBlank()) {
                break;
            }
            block.addFirst(comment);
            next = comment.start();
        }
        return block.stream().flatMap(comment -> comment.text().lines()).map(CommentText::unboxed)
                .collect(Collectors.joining("\n")).stripTrailing().stripIndent().strip();
    }

    /** Blanks replace an opening delimiter, so that the lines keep their indentation relative to each other. */
    private static String unboxed(String line) {
        String opened = OPENING.matcher(line).replaceFirst(match -> " ".repeat(match.end()));
        return CLOSING.matcher(opened.stripTrailing()).replaceFirst("").stripTrailing();
    }
}
