package org.primed.syntax.internal.parser;

import org.primed.syntax.Source;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Terminal;

/** Shows a lexeme in a message, as the user wrote it. */
public final class Quotes {
    private static final int MAX_LENGTH = 40;

    private Quotes() {
    }

    public static String of(Lexeme lexeme, Source source) {
        if (lexeme.terminal == Terminal.END) {
            return "the end of the text";
        }
        int end = Math.min(lexeme.end, lexeme.start + MAX_LENGTH);
        return "`" + source.text().substring(lexeme.start, end) + (end < lexeme.end ? "...`" : "`");
    }
}
