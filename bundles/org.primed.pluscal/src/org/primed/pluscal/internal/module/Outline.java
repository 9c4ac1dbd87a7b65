package org.primed.pluscal.internal.module;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primed.pluscal.internal.parse.Lexer;
import org.primed.pluscal.internal.tree.Token;
import org.primed.syntax.Range;

/**
 * A translation as definitions and their tokens, without what differs between translators and their versions:
 * declarations, parentheses, bullets, UNCHANGED, the places in assertion messages and the way of stuttering at the end.
 */
final class Outline {
    private static final Set<String> LAYOUT = Set.of("(", ")", "/\\", "∧");
    private static final Set<String> DECLARATIONS = Set.of("VARIABLE", "VARIABLES", "CONSTANT");

    private Outline() {
    }

    static Map<String, List<Token>> of(Range translation) {
        List<Token> tokens = Lexer.tokens(translation);
        Map<String, List<Token>> definitions = new LinkedHashMap<>();
        List<Token> current = new ArrayList<>();
        for (int i = 0; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            if (DECLARATIONS.contains(token.text())) {
                current = new ArrayList<>();
            } else if (token.column() == 0 && token.isName()) {
                current = definitions.computeIfAbsent(token.text(), _ -> new ArrayList<>());
            }
            int skipped = unchangedLength(tokens, i);
            if (skipped > 0) {
                i += skipped - 1;
            } else if (!LAYOUT.contains(token.text()) && !token.text().startsWith("\"Failure of assertion at ")) {
                current.add(token);
            }
        }
        definitions.keySet().removeAll(List.of("vars", "Terminating", "Termination"));
        return definitions;
    }

    /** The number of equal tokens at the start of two lists. */
    static int commonPrefix(List<Token> first, List<Token> second) {
        int count = 0;
        while (count < first.size() && count < second.size() && first.get(count).is(second.get(count).text())) {
            count++;
        }
        return count;
    }

    /** How many tokens from {@code index} on say that variables are unchanged. */
    private static int unchangedLength(List<Token> tokens, int index) {
        Token first = tokens.get(index);
        if (first.is("UNCHANGED")) {
            int end = index + 1;
            if (tokens.get(end).opens()) {
                while (end < tokens.size() - 1 && !tokens.get(end).closes()) {
                    end++;
                }
            }
            return end - index + 1;
        }
        boolean stays = index + 4 < tokens.size() && tokens.get(index + 1).is("'") && tokens.get(index + 2).is("=")
                && tokens.get(index + 3).is(first.text()) && tokens.get(index + 4).line() > first.line()
                && tokens.get(index + 4).column() < first.column();
        return stays ? 4 : 0;
    }
}
