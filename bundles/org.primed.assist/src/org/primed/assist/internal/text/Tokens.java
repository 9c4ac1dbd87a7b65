package org.primed.assist.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/** Tokens as an editor needs them, and what their neighbours say about them. */
public final class Tokens {
    private static final Set<String> OPENING = Set.of("(", "[", "{", "<<");
    private static final Set<String> CLOSING = Set.of(")", "]", "]_", "}", ">>", ">>_");

    private Tokens() {
    }

    public static List<Token> of(Source module) {
        return of(module, PlusCal.algorithmRange(module).orElse(null));
    }

    /** A module's tokens, with those of its algorithm cut out of their comment. */
    public static List<Token> of(Source module, @Nullable Range algorithm) {
        List<Token> outer = Parser.moduleTokens(module);
        if (algorithm == null) {
            return outer;
        }
        var tokens = new ArrayList<Token>();
        for (Token token : outer) {
            Range range = token.range();
            if (!isCode(token) && range.start() <= algorithm.start() && algorithm.end() <= range.end()) {
                tokens.add(new Token(token.kind(), new Range(module, range.start(), algorithm.start()), ""));
                tokens.addAll(Parser.tokens(algorithm));
                tokens.add(new Token(token.kind(), new Range(module, algorithm.end(), range.end()), ""));
            } else {
                tokens.add(token);
            }
        }
        return tokens;
    }

    public static boolean isComment(Token token) {
        return token.kind() == Token.Kind.LINE_COMMENT || token.kind() == Token.Kind.BLOCK_COMMENT;
    }

    public static boolean isCode(Token token) {
        return !isComment(token) && token.kind() != Token.Kind.PROSE;
    }

    public static List<Token> code(List<Token> tokens) {
        return tokens.stream().filter(Tokens::isCode).toList();
    }

    /** The code that ends at or before an offset. */
    public static List<Token> codeBefore(List<Token> tokens, int offset) {
        return tokens.stream().takeWhile(token -> token.range().end() <= offset).filter(Tokens::isCode).toList();
    }

    /** Whether what is typed at an offset goes into a comment, a string or the text around a module. */
    public static boolean isInText(List<Token> tokens, int offset) {
        return tokens.stream().anyMatch(token -> (!isCode(token) || token.kind() == Token.Kind.STRING)
                && token.range().start() < offset && (offset < token.range().end()
                        || offset == token.range().end() && token.kind() == Token.Kind.LINE_COMMENT));
    }

    /** The canonical spelling of a word or symbol; empty for a string, a comment and the like. */
    public static String spelling(Token token) {
        return isCode(token) && token.kind() != Token.Kind.STRING ? token.canonical() : "";
    }

    /** Empty outside the list. */
    public static String spelling(List<Token> tokens, int index) {
        return index < 0 || index >= tokens.size() ? "" : spelling(tokens.get(index));
    }

    public static boolean opens(Token token) {
        return OPENING.contains(spelling(token));
    }

    public static boolean closes(Token token) {
        return CLOSING.contains(spelling(token));
    }

    public static boolean isJunction(Token token) {
        return spelling(token).equals("/\\") || spelling(token).equals("\\/");
    }

    /** Whether an identifier names a record's field, and so no symbol. */
    public static boolean isField(List<Token> code, int index) {
        String before = spelling(code, index - 1);
        String after = spelling(code, index + 1);
        if (before.equals(".")) {
            return true;
        }
        if (!(before.equals("[") || before.equals(",")) || !(after.equals("|->") || after.equals(":"))) {
            return false;
        }
        int bracket = enclosing(code, index);
        String first = spelling(code, bracket + 2);
        return spelling(code, bracket).equals("[") && first.equals(after);
    }

    /** The index of the innermost bracket that is open before an index, or -1. */
    public static int enclosing(List<Token> code, int index) {
        int depth = 0;
        for (int i = index - 1; i >= 0; i--) {
            depth += closes(code.get(i)) ? 1 : opens(code.get(i)) ? -1 : 0;
            if (depth < 0) {
                return i;
            }
        }
        return -1;
    }

    /** The name that ends at an index with the instances before it, such as {@code I!Op} for {@code I(x)!Op}. */
    public static String qualifiedName(List<Token> code, int index) {
        var name = new StringBuilder(spelling(code, index));
        int part = index;
        while (spelling(code, part - 1).equals("!")) {
            part = spelling(code, part - 2).equals(")") ? enclosing(code, part - 2) - 1 : part - 2;
            name.insert(0, spelling(code, part) + "!");
        }
        return name.toString();
    }
}
