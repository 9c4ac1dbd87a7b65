package org.primed.pluscal.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.primed.pluscal.internal.tree.Token;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Splits PlusCal, or its translation, into tokens. It stops where the surrounding comment closes. */
public final class Lexer {
    private static final int TAB = 8;
    private static final Set<String> KEYWORDS = Set.of("assert", "await", "begin", "call", "define", "do", "either",
            "else", "elsif", "end", "fair", "goto", "if", "macro", "or", "print", "procedure", "process", "return",
            "skip", "then", "variable", "variables", "when", "while", "with");
    /** Longest first. Any other symbol may come apart, since tokens are written out as close as they were read. */
    private static final String[] SYMBOLS = ("-+-> (\\X) (+) (-) (.) (/) ::= ... <=> |-> := || .. << >> /\\ \\/ :: :> "
            + "<: == => =< <= >= /= -> <- [] <> ~> !! ## |- |= -| =| ^+ ^* ^#").split(" ");
    private static final String[] BACKSLASH_WORDS = ("A AA E EE X approx asymp bigcirc bullet cap cdot circ cong cup "
            + "div doteq equiv exists forall geq gg in intersect land leq ll lnot lor neg notin o odot ominus oplus "
            + "oslash otimes prec preceq propto sim simeq sqcap sqcup sqsubset sqsubseteq sqsupset sqsupseteq star "
            + "subset subseteq succ succeq supset supseteq times union uplus wr").split(" ");

    private final Source source;
    private final String text;
    private final int limit;
    private final List<Token> tokens = new ArrayList<>();
    private int offset;
    private int line;
    private int column;

    private Lexer(Range range) {
        source = range.source();
        text = source.text();
        limit = range.end();
        line = range.line();
        offset = source.lineStart(line);
        advanceTo(range.start());
    }

    /** The tokens in a range, and last one of kind END. */
    public static List<Token> tokens(Range range) {
        return new Lexer(range).run();
    }

    public static boolean isKeyword(String word) {
        return KEYWORDS.contains(word);
    }

    /** The offset after the {@code *)} that closes the comment which is open at {@code from}, or -1. */
    public static int commentEnd(String text, int from) {
        int depth = 1;
        for (int i = from; i < text.length(); i++) {
            if (text.startsWith("(*", i)) {
                depth++;
                i++;
            } else if (text.startsWith("*)", i)) {
                i++;
                if (--depth == 0) {
                    return i + 1;
                }
            }
        }
        return -1;
    }

    private List<Token> run() {
        while (offset < limit && !text.startsWith("*)", offset)) {
            int c = text.codePointAt(offset);
            if (Character.isWhitespace(c)) {
                advanceTo(offset + 1);
            } else if (text.startsWith("\\*", offset)) {
                advanceTo(lineEnd());
            } else if (text.startsWith("(*", offset)) {
                blockComment();
            } else if (c == '"') {
                string();
            } else if (isWordPart(c)) {
                word();
            } else {
                add(Token.Kind.SYMBOL, offset + symbolLength());
            }
        }
        add(Token.Kind.END, offset);
        return tokens;
    }

    private void blockComment() {
        int end = commentEnd(text, offset + 2);
        if (end < 0) {
            add(Token.Kind.UNCLOSED, offset + 2);
        }
        advanceTo(end < 0 ? limit : end);
    }

    private void string() {
        int end = offset + 1;
        while (end < limit && text.charAt(end) != '"' && !isLineEnd(end)) {
            end += text.charAt(end) == '\\' && end + 1 < limit && !isLineEnd(end + 1) ? 2 : 1;
        }
        boolean closed = end < limit && text.charAt(end) == '"';
        add(closed ? Token.Kind.STRING : Token.Kind.UNCLOSED, closed ? end + 1 : offset + 1);
    }

    private void word() {
        int end = offset;
        boolean digits = true;
        while (end < limit && isWordPart(text.codePointAt(end))) {
            digits &= Character.isDigit(text.charAt(end));
            end = text.offsetByCodePoints(end, 1);
        }
        add(digits ? Token.Kind.NUMBER : Token.Kind.NAME, end);
    }

    private int symbolLength() {
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, offset)) {
                return symbol.length();
            }
        }
        int length = Character.charCount(text.codePointAt(offset));
        if (text.charAt(offset) == '\\') {
            for (String word : BACKSLASH_WORDS) {
                if (text.startsWith(word, offset + 1)) {
                    length = Math.max(length, word.length() + 1);
                }
            }
        }
        return length;
    }

    private static boolean isWordPart(int c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }

    private boolean isLineEnd(int index) {
        return text.charAt(index) == '\n' || text.charAt(index) == '\r';
    }

    private int lineEnd() {
        int end = offset;
        while (end < limit && !isLineEnd(end)) {
            end++;
        }
        return end;
    }

    private void add(Token.Kind kind, int end) {
        tokens.add(new Token(kind, text.substring(offset, end), new Range(source, offset, end), line, column));
        advanceTo(end);
    }

    private void advanceTo(int end) {
        for (; offset < end; offset++) {
            char c = text.charAt(offset);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", offset + 1)) {
                line++;
                column = 0;
            } else if (c == '\t') {
                column += TAB - column % TAB;
            } else if (!Character.isLowSurrogate(c)) {
                column++;
            }
        }
    }
}
