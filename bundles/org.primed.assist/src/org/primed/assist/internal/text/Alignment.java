package org.primed.assist.internal.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.primed.assist.Edit;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/**
 * Shifts the lines that follow edits, so that what was aligned stays so. Any conjunction or disjunction sign may be a
 * bullet, so each line keeps its side of the column of every such sign above it. That needs no tree, and so serves
 * PlusCal and a model's fields too.
 */
public final class Alignment {
    private static final Set<String> LEADING_WORDS =
            Set.of("IF", "THEN", "ELSE", "LET", "IN", "CASE", "CHOOSE", "\\A", "\\E", "ASSUME", "PROVE");

    /** A token with its column before and after the edits. */
    private record Placed(Token token, int column, int newColumn) {
        int shift() {
            return newColumn - column;
        }
    }

    private final Source source;
    private final Deque<Edit> waiting;
    private final List<Edit> result = new ArrayList<>();
    /** The signs whose list would still be open, the rightmost on top. */
    private final Deque<Placed> bullets = new ArrayDeque<>();
    /** The lines of code that a later one may hang from, the most indented on top. */
    private final Deque<List<Placed>> outerLines = new ArrayDeque<>();
    private int commentShift;

    private Alignment(Source source, List<Edit> edits) {
        this.source = source;
        waiting = new ArrayDeque<>(Edit.sorted(edits));
    }

    /** The edits, none of which may span or add a line, with those that keep the alignment. */
    public static List<Edit> keep(Source source, List<Token> tokens, List<Edit> edits) {
        var alignment = new Alignment(source, edits);
        int next = 0;
        for (int line = 1; line <= source.lineCount(); line++) {
            int start = source.lineStart(line);
            int end = Texts.endOfLine(source, start);
            int first = next;
            while (next < tokens.size() && tokens.get(next).range().start() <= end) {
                next++;
            }
            boolean continues = first > 0 && tokens.get(first - 1).range().end() > start;
            alignment.place(line, tokens.subList(first, next), continues);
        }
        return Edit.sorted(alignment.result);
    }

    private void place(int line, List<Token> tokens, boolean continuesComment) {
        String text = source.lineText(line);
        int start = source.lineStart(line);
        int textStart = start + Texts.indent(text).length();
        int indent = Texts.column(source, textStart);
        int shift = continuesComment ? commentShift : 0;
        Optional<Token> code = tokens.stream().filter(Tokens::isCode).findFirst();
        if (code.isPresent()) {
            int column = Texts.column(source, code.get().range().start());
            shift = besideBullets(column, column + shiftAbove(column)) - column;
        } else if (!continuesComment && !tokens.isEmpty()) {
            shift = shiftAbove(indent);
        }
        int newIndent = Math.max(0, indent + shift);
        if (newIndent != indent && !text.isBlank()) {
            result.add(new Edit(start, textStart, " ".repeat(newIndent)));
        }
        remember(follow(tokens, textStart, indent, newIndent));
        while (!waiting.isEmpty() && waiting.peek().start() <= start + text.length()) {
            result.add(waiting.poll());
        }
    }

    private List<Placed> follow(List<Token> tokens, int textStart, int indent, int newIndent) {
        var placed = new ArrayList<Placed>();
        String text = source.text();
        int offset = textStart;
        int column = indent;
        int newOffset = textStart;
        int newColumn = newIndent;
        for (Token token : tokens) {
            int start = Math.max(textStart, token.range().start());
            while (!waiting.isEmpty() && waiting.peek().end() <= start) {
                Edit edit = waiting.poll();
                newColumn = Texts.advance(newColumn, text, newOffset, edit.start());
                newColumn = Texts.advance(newColumn, edit.text(), 0, edit.text().length());
                newOffset = edit.end();
                result.add(edit);
            }
            column = Texts.advance(column, text, offset, start);
            newColumn = Texts.advance(newColumn, text, newOffset, start);
            offset = start;
            newOffset = start;
            placed.add(new Placed(token, column, newColumn));
        }
        return placed;
    }

    private void remember(List<Placed> line) {
        if (!line.isEmpty()) {
            commentShift = line.getLast().token().kind() == Token.Kind.BLOCK_COMMENT ? line.getLast().shift() : 0;
        }
        List<Placed> code = line.stream().filter(placed -> Tokens.isCode(placed.token())).toList();
        if (!code.isEmpty()) {
            while (!outerLines.isEmpty() && outerLines.peek().getFirst().column() >= code.getFirst().column()) {
                outerLines.pop();
            }
            outerLines.push(code);
            code.stream().filter(placed -> Tokens.isJunction(placed.token())).forEach(bullets::push);
        }
    }

    /** How far the token has moved that a line with this indentation hangs from. */
    private int shiftAbove(int column) {
        for (List<Placed> line : outerLines) {
            if (line.getFirst().column() <= column) {
                return anchor(line, column).shift();
            }
        }
        return 0;
    }

    private static Placed anchor(List<Placed> line, int column) {
        Placed anchor = line.getFirst();
        Placed beforeHead = anchor;
        for (Placed placed : line) {
            Token token = placed.token();
            if (Tokens.spelling(token).equals("==")) {
                // A body that starts under the head of its definition is merely indented.
                anchor = beforeHead;
            } else if (placed.column() == column || placed.column() < column && (Tokens.isJunction(token)
                    || Tokens.opens(token) || LEADING_WORDS.contains(Tokens.spelling(token)))) {
                anchor = placed;
                beforeHead = Tokens.spelling(token).equals("LET") ? placed : beforeHead;
            }
        }
        return anchor;
    }

    /** The column nearest to {@code wanted} that lies to each open bullet as {@code column} did. */
    private int besideBullets(int column, int wanted) {
        int allowed = wanted;
        while (!bullets.isEmpty() && bullets.peek().column() >= column) {
            Placed ended = bullets.pop();
            allowed = ended.column() == column ? ended.newColumn() : Math.min(allowed, ended.newColumn() - 1);
        }
        return bullets.isEmpty() ? allowed : Math.max(allowed, bullets.peek().newColumn() + 1);
    }
}
