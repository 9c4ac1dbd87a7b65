package org.primed.syntax.internal.lexer;

import java.util.ArrayList;
import java.util.List;
import org.primed.syntax.Range;
import org.primed.syntax.Token;
import org.primed.syntax.internal.Problems;

/** The lexer's place in the text, and what it has read. */
final class Cursor {
    final String text;
    final int end;
    final List<Lexeme> lexemes = new ArrayList<>();
    int offset;
    private final Columns columns;
    private final Problems problems;

    Cursor(Range range, Problems problems) {
        text = range.source().text();
        end = range.end();
        offset = range.start();
        columns = new Columns(range.source(), offset);
        this.problems = problems;
    }

    /** The character at an offset, or zero past the end. */
    char at(int index) {
        return index < end ? text.charAt(index) : 0;
    }

    /** The first offset from {@code index} on that does not hold one of some characters. */
    int skip(int index, String characters) {
        int next = index;
        while (next < end && characters.indexOf(text.charAt(next)) >= 0) {
            next++;
        }
        return next;
    }

    int lineEnd() {
        int next = offset;
        while (next < end && !Lexer.isLineEnd(text.charAt(next))) {
            next++;
        }
        return next;
    }

    Terminal lastTerminal() {
        return lexemes.isEmpty() ? Terminal.END : lexemes.getLast().terminal;
    }

    Lexeme take(int to, Token.Kind kind, Terminal terminal) {
        return take(to, text.substring(offset, to), kind, terminal);
    }

    Lexeme take(int to, String canonical, Token.Kind kind, Terminal terminal) {
        Lexeme lexeme = new Lexeme(offset, to, canonical, kind, terminal);
        columns.place(lexeme);
        lexemes.add(lexeme);
        offset = to;
        return lexeme;
    }

    void take(Spelling spelling) {
        take(offset + spelling.text().length(), spelling.canonical(), spelling.kind(), spelling.terminal())
                .operator = spelling.operator();
    }

    void error(Problems.Kind kind, int from, int to, String message) {
        problems.error(kind, from, to, message);
    }
}
