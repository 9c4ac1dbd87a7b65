package org.primed.syntax.internal.lexer;

import org.primed.syntax.Token;
import org.primed.syntax.internal.Problems;

/** Reads a string and decodes its escapes. */
final class Strings {
    private static final String ESCAPES = "\"\\tnfr";
    private static final String ESCAPED = "\"\\\t\n\f\r";

    private Strings() {
    }

    static void read(Cursor in) {
        StringBuilder value = new StringBuilder();
        int next = in.offset + 1;
        for (; isOnLine(in, next) && in.at(next) != '"'; next++) {
            char c = in.at(next);
            if (c == '\\' && isOnLine(in, next + 1)) {
                int escape = ESCAPES.indexOf(in.at(++next));
                if (escape < 0) {
                    in.error(Problems.Kind.INVALID_STRING, next - 1, next + 1, "A string has only the escapes"
                            + " \\\" \\\\ \\t \\n \\f and \\r; for a backslash, write `\\\\`");
                }
                c = escape < 0 ? in.at(next) : ESCAPED.charAt(escape);
            }
            value.append(c);
        }
        if (in.at(next) == '"') {
            in.take(next + 1, value.toString(), Token.Kind.STRING, Terminal.STRING);
            return;
        }
        in.error(Problems.Kind.INVALID_STRING, in.offset, next, "This string is not closed on its line"
                + (value.indexOf("”") >= 0 ? "; a curly quote does not close it, so write `\"`" : ""));
        in.take(next, Token.Kind.STRING, Terminal.INVALID);
    }

    static boolean isOnLine(Cursor in, int offset) {
        return offset < in.end && !Lexer.isLineEnd(in.at(offset));
    }
}
