package org.primed.cli.internal.repl;

import java.util.List;
import java.util.Set;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/** Tells what kind of entry a text is. */
final class Entries {
    private static final Set<String> OPENERS = Set.of("(", "[", "{", "<<", "LET", "IF");
    private static final Set<String> CLOSERS = Set.of(")", "]", "]_", "}", ">>", ">>_", "IN", "ELSE");
    private static final Set<String> LAST_SYMBOLS = Set.of(")", "]", "}", ">>", "'", "^+", "^*", "^#", "@");

    private Entries() {
    }

    static boolean isBlank(Source entry) {
        return tokens(entry).isEmpty();
    }

    /** Whether it has an {@code ==} outside any LET, or is an INSTANCE statement. */
    static boolean isDefinition(Source entry) {
        List<String> words = words(entry);
        int sign = words.indexOf("==");
        return sign >= 0 && !words.subList(0, sign).contains("LET") || words.getFirst().equals("INSTANCE");
    }

    /** Whether more lines must follow. */
    static boolean isUnfinished(String text) {
        var entry = new Source("input", null, text);
        if (text.strip().startsWith(":") || isBlank(entry)) {
            return false;
        }
        List<String> words = words(entry);
        Token last = tokens(entry).getLast();
        boolean awaitsOperand = List.of(Token.Kind.OPERATOR, Token.Kind.KEYWORD, Token.Kind.PUNCTUATION)
                .contains(last.kind()) && !LAST_SYMBOLS.contains(last.canonical());
        return awaitsOperand || words.getFirst().equals("RECURSIVE") && !words.contains("==")
                || words.stream().filter(OPENERS::contains).count() > words.stream().filter(CLOSERS::contains).count();
    }

    private static List<String> words(Source entry) {
        return tokens(entry).stream().map(Token::canonical).toList();
    }

    private static List<Token> tokens(Source entry) {
        return Parser.tokens(new Range(entry, 0, entry.text().length())).stream()
                .filter(token -> token.kind() != Token.Kind.LINE_COMMENT && token.kind() != Token.Kind.BLOCK_COMMENT)
                .toList();
    }
}
