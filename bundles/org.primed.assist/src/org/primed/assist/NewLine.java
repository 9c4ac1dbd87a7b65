package org.primed.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.assist.internal.text.Texts;
import org.primed.assist.internal.text.Tokens;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/** What Enter does: it continues a bulleted list in its column, and elsewhere keeps the indentation. */
public final class NewLine {
    private static final Set<String> STARTS_UNIT = Set.of("VARIABLE", "VARIABLES", "CONSTANT", "CONSTANTS", "THEOREM",
            "LEMMA", "ASSUME", "PROVE", "BY", "OBVIOUS", "OMITTED", ";");

    /** A bullet, or else a bracket, an IF or a LET, that is still open. */
    private record Open(Token token, int column) {
        boolean isBullet() {
            return Tokens.isJunction(token);
        }
    }

    private final Source source;
    private final Deque<Open> open = new ArrayDeque<>();
    private @Nullable Token previous;

    private NewLine(Source source) {
        this.source = source;
    }

    /** The edit ends at the caret, and the caret goes to the end of its text. */
    public static Edit at(Source module, int caret) {
        List<Token> tokens = Tokens.of(module);
        var lists = new NewLine(module);
        Tokens.codeBefore(tokens, caret).forEach(lists::read);
        return lists.edit(caret);
    }

    private Edit edit(int caret) {
        int lineStart = Texts.startOfLine(source, caret);
        String lineEnd = Texts.lineEnd(source);
        Open innermost = open.peek();
        Token last = previous;
        String indent = Texts.indent(source.text().substring(lineStart, caret));
        if (innermost == null || !innermost.isBullet() || last == null || last.range().start() < lineStart) {
            return Edit.inserting(caret, lineEnd + indent);
        }
        String rest = source.text().substring(caret, Math.max(caret, Texts.endOfLine(source, caret)));
        if (innermost.token() == last && rest.isBlank() && last.range().start() == lineStart + indent.length()
                && source.text().substring(last.range().end(), caret).isBlank()) {
            open.pop();
            Open outer = open.peek();
            return new Edit(lineStart, caret, outer != null && outer.isBullet() ? item(outer) : "");
        }
        if (rest.isBlank() && endsOperand(last)) {
            return Edit.inserting(caret, lineEnd + item(innermost));
        }
        boolean bringsBullet = rest.stripLeading().startsWith(innermost.token().text());
        int column = bringsBullet ? innermost.column() : item(innermost).length();
        return Edit.inserting(caret, lineEnd + " ".repeat(Math.max(0, column - Texts.indent(rest).length())));
    }

    private static String item(Open bullet) {
        return " ".repeat(bullet.column()) + bullet.token().text() + " ";
    }

    private void read(Token token) {
        String spelling = Tokens.spelling(token);
        Token before = previous;
        boolean isBullet = Tokens.isJunction(token) && (before == null || !endsOperand(before));
        if (before != null && before.range().endLine() < token.range().line()) {
            int column = Texts.column(source, token.range().start());
            while (open.stream().anyMatch(each -> each.isBullet() && each.column() >= column)) {
                Open ended = open.pop();
                isBullet |= ended.isBullet() && ended.column() == column && Tokens.isJunction(token);
            }
        }
        if (STARTS_UNIT.contains(spelling) || token.kind() == Token.Kind.STEP || token.kind() == Token.Kind.SEPARATOR) {
            open.clear();
        } else if (Tokens.closes(token) || spelling.equals("ELSE") || spelling.equals("IN")) {
            closeLists();
            open.poll();
        } else if (spelling.equals("THEN") || spelling.equals("==")) {
            closeLists();
        } else if (isBullet || Tokens.opens(token) || spelling.equals("IF") || spelling.equals("LET")) {
            open.push(new Open(token, Texts.column(source, token.range().start())));
        }
        previous = token;
    }

    private void closeLists() {
        while (!open.isEmpty() && open.peek().isBullet()) {
            open.pop();
        }
    }

    private static boolean endsOperand(Token token) {
        return switch (token.kind()) {
            case IDENTIFIER -> !PlusCal.isKeyword(token.text());
            case NUMBER, STRING -> true;
            default -> Tokens.closes(token) || Set.of("'", "@", "^+", "^*", "^#").contains(Tokens.spelling(token));
        };
    }
}
