package org.primed.model.internal.config;

import java.util.ArrayList;
import java.util.List;
import org.primed.model.config.ConfigToken;
import org.primed.model.config.ConfigToken.Kind;
import org.primed.model.config.Keyword;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** Splits a {@code .cfg} into tokens. */
final class ConfigLexer {
    private static final String OPERATOR_CHARACTERS = "+-*/^<>=|&%$#@:.?~\\!";
    private static final List<String> BRACKETED_OPERATORS = List.of("(+)", "(-)", "(.)", "(/)", "(\\X)");

    private final Range whole;
    private final String text;
    private final List<Diagnostic> diagnostics;
    private int at;

    private ConfigLexer(Range whole, List<Diagnostic> diagnostics) {
        this.whole = whole;
        this.text = whole.source().text().substring(0, whole.end());
        this.diagnostics = diagnostics;
        this.at = whole.start();
    }

    static List<ConfigToken> tokens(Range range, List<Diagnostic> diagnostics) {
        return new ConfigLexer(range, diagnostics).all();
    }

    private List<ConfigToken> all() {
        var tokens = new ArrayList<ConfigToken>();
        while (at < text.length()) {
            int start = at;
            if (isBlank(text.charAt(at))) {
                at++;
            } else {
                tokens.add(new ConfigToken(scan(), since(start)));
            }
        }
        return List.copyOf(tokens);
    }

    private Kind scan() {
        char c = peek(0);
        if (text.startsWith("\\*", at) || text.startsWith("----", at) || text.startsWith("====", at)) {
            return c == '\\' ? lineComment() : rule(c);
        } else if (text.startsWith("(*", at)) {
            return blockComment();
        } else if (c == '"') {
            return string();
        } else if (isWordPart(c) || c == '-' && isDigit(peek(1))) {
            return word();
        }
        return symbol();
    }

    private Kind lineComment() {
        while (at < text.length() && !isLineEnd(peek(0))) {
            at++;
        }
        return Kind.COMMENT;
    }

    private Kind rule(char c) {
        while (peek(0) == c) {
            at++;
        }
        return Kind.COMMENT;
    }

    private Kind blockComment() {
        int start = at;
        int depth = 0;
        do {
            int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        } while (depth > 0 && at < text.length());
        if (depth > 0) {
            diagnostics.add(Diagnostic.warning("unclosed-comment", new Range(whole.source(), start, start + 2),
                    "This comment is never closed, so the rest of the file is ignored."));
        }
        return Kind.COMMENT;
    }

    private Kind string() {
        int start = at++;
        while (at < text.length() && peek(0) != '"' && !isLineEnd(peek(0))) {
            at += peek(0) == '\\' && (peek(1) == '"' || peek(1) == '\\') ? 2 : 1;
        }
        if (peek(0) != '"') {
            return invalid(start, "This string is not closed on its line.");
        }
        at++;
        return Kind.STRING;
    }

    private Kind word() {
        int start = at;
        boolean signed = peek(0) == '-';
        boolean digits = true;
        at += signed ? 1 : 0;
        while (isWordPart(peek(0)) || text.startsWith("ACTION-CONSTRAINT", start) && at == start + "ACTION".length()) {
            digits &= isDigit(text.charAt(at++));
        }
        String word = text.substring(start, at);
        if (digits) {
            return Kind.NUMBER;
        } else if (signed) {
            return invalid(start, "`" + word + "` is not a number.");
        } else if (word.equals("TRUE") || word.equals("FALSE")) {
            return Kind.BOOLEAN;
        }
        return Keyword.spelled(word) == null ? Kind.NAME : Kind.KEYWORD;
    }

    private Kind symbol() {
        int start = at;
        for (String operator : BRACKETED_OPERATORS) {
            if (text.startsWith(operator, at)) {
                at += operator.length();
                return Kind.NAME;
            }
        }
        int c = text.codePointAt(at);
        if (text.startsWith("<-", at)) {
            at += 2;
            return Kind.PUNCTUATION;
        } else if (isPunctuation(c)) {
            at++;
            return Kind.PUNCTUATION;
        } else if (c == '\\' && Character.isLetter(peek(1))) {
            do {
                at++;
            } while (Character.isLetter(peek(0)));
            return Kind.NAME;
        } else if (OPERATOR_CHARACTERS.indexOf(c) >= 0) {
            do {
                at++;
            } while (OPERATOR_CHARACTERS.indexOf(peek(0)) >= 0 && !text.startsWith("<-", at)
                    && !text.startsWith("\\*", at));
            return Kind.NAME;
        }
        at += Character.charCount(c);
        return Character.getType(c) == Character.MATH_SYMBOL ? Kind.NAME : invalid(start, describe(c));
    }

    private boolean isPunctuation(int c) {
        return "{}()[],←".indexOf(c) >= 0 || c == '!' && peek(1) != '!'
                || c == '=' && peek(1) != '<' && peek(1) != '|';
    }

    private static String describe(int c) {
        if ("“”„‘’".indexOf(c) >= 0) {
            return "This is a curly quote; a string needs straight ones (\").";
        } else if (Character.isSpaceChar(c)) {
            return "This is a no-break space; replace it with an ordinary one.";
        } else if (c == '\'') {
            return "A string needs double quotes (\").";
        }
        String shown = Character.isISOControl(c) ? "" : "`" + Character.toString(c) + "` ";
        return "The character " + shown + String.format("(U+%04X)", c) + " has no meaning in a configuration.";
    }

    private Kind invalid(int start, String message) {
        diagnostics.add(Diagnostic.error(ConfigParser.SYNTAX, since(start), message));
        return Kind.INVALID;
    }

    private Range since(int start) {
        return new Range(whole.source(), start, at);
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
    }

    /** Old editors end a file with Ctrl+Z. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || c == '\uFEFF' || c == '\u001A';
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isDigit(char c) {
        return '0' <= c && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }
}
