package org.primed.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Optional;
import org.primed.assist.internal.text.Texts;
import org.primed.assist.internal.text.Tokens;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/** Pairs brackets. Those in comments and strings do not count. */
public final class Brackets {
    private static final String CHARACTERS = "()[]{}<>⟨⟩〈〉";

    /** The two brackets of a pair. */
    public record Pair(Range opening, Range closing) { }

    private Brackets() {
    }

    /** The pair with a bracket that ends at the caret, or else one that the caret is before or in. */
    public static Optional<Pair> at(Source module, int caret) {
        String around = module.text().substring(Math.max(0, caret - 1), Math.min(module.text().length(), caret + 1));
        if (around.chars().noneMatch(c -> CHARACTERS.indexOf(c) >= 0)) {
            return Optional.empty();
        }
        var open = new ArrayDeque<Token>();
        var pairs = new ArrayList<Pair>();
        for (Token token : Tokens.of(module)) {
            if (Tokens.opens(token)) {
                open.push(token);
            } else if (Tokens.closes(token) && !open.isEmpty() && match(open.peek(), token)) {
                Range closing = token.range();
                int end = closing.end() - (token.canonical().endsWith("_") ? 1 : 0);
                pairs.add(new Pair(open.pop().range(), new Range(module, closing.start(), end)));
            }
        }
        return pairs.stream().filter(pair -> pair.opening().end() == caret || pair.closing().end() == caret).findFirst()
                .or(() -> pairs.stream().filter(pair -> Texts.touches(pair.opening(), caret)
                        || Texts.touches(pair.closing(), caret)).findFirst());
    }

    private static boolean match(Token opening, Token closing) {
        return CHARACTERS.indexOf(opening.canonical().charAt(0)) + 1
                == CHARACTERS.indexOf(closing.canonical().charAt(0));
    }
}
