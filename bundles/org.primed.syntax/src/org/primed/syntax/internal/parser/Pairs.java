package org.primed.syntax.internal.parser;

import org.jspecify.annotations.Nullable;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Lexemes;
import org.primed.syntax.internal.lexer.Terminal;

/** The tokens that come in pairs, so that a message about one can point to the other. */
final class Pairs {
    private Pairs() {
    }

    static @Nullable Terminal openerOf(Terminal closer) {
        return switch (closer) {
            case CLOSE_PARENTHESIS -> Terminal.OPEN_PARENTHESIS;
            case CLOSE_BRACKET, BRACKET_SUBSCRIPT -> Terminal.OPEN_BRACKET;
            case CLOSE_BRACE -> Terminal.OPEN_BRACE;
            case CLOSE_ANGLE, ANGLE_SUBSCRIPT -> Terminal.OPEN_ANGLE;
            case THEN, ELSE -> Terminal.IF;
            case IN -> Terminal.LET;
            default -> null;
        };
    }

    /** The nearest lexeme before an index that still waits for a closer. */
    static @Nullable Lexeme findOpener(Lexemes lexemes, int before, Terminal closer) {
        Terminal opener = openerOf(closer);
        int closed = 0;
        for (int i = before - 1; opener != null && i >= 0; i--) {
            Terminal terminal = lexemes.terminal(i) == Terminal.RECORD_BEGIN
                    ? Terminal.OPEN_BRACKET : lexemes.terminal(i);
            if (terminal == opener && closed-- == 0) {
                return lexemes.get(i);
            }
            if (opener == Terminal.IF ? terminal == closer : openerOf(terminal) == opener) {
                closed++;
            }
        }
        return null;
    }
}
