package org.primed.model.internal.config;

import java.util.ArrayList;
import java.util.List;
import org.primed.model.config.ConfigToken;
import org.primed.model.config.ConfigToken.Kind;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** The tokens of a {@code .cfg} without its comments, read from left to right. */
final class TokenStream {
    /** Abandons the entry being read. */
    static final class Mistake extends Exception {
        private final Diagnostic diagnostic;

        Mistake(Range range, String message) {
            super(message, null, false, false);
            this.diagnostic = Diagnostic.error(ConfigParser.SYNTAX, range, message);
        }

        Diagnostic diagnostic() {
            return diagnostic;
        }
    }

    private final List<ConfigToken> tokens = new ArrayList<>();
    private int next;

    TokenStream(List<ConfigToken> all) {
        for (ConfigToken token : all) {
            if (token.kind() != Kind.COMMENT) {
                tokens.add(token);
            }
        }
    }

    boolean atEnd() {
        return next == tokens.size();
    }

    boolean at(Kind kind) {
        return !atEnd() && peek().kind() == kind;
    }

    boolean atStatementEnd() {
        return atEnd() || at(Kind.KEYWORD);
    }

    /** Whether a name and then {@code =} or {@code <-} come next. */
    boolean atBinding() {
        return at(Kind.NAME) && (sees(1, "=") || sees(1, "<-") || sees(1, "←"));
    }

    ConfigToken peek() {
        return tokens.get(next);
    }

    ConfigToken take() {
        return tokens.get(next++);
    }

    ConfigToken previous() {
        return tokens.get(next - 1);
    }

    boolean accept(String punctuation) {
        boolean found = sees(0, punctuation);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String punctuation, String wanted) throws Mistake {
        if (!accept(punctuation)) {
            throw expected(wanted);
        }
    }

    Mistake expected(String wanted) {
        return atEnd() ? new Mistake(previous().range(), "Expected " + wanted + " after `" + previous().text() + "`.")
                : new Mistake(peek().range(), "Expected " + wanted + ", but found `" + peek().text() + "`.");
    }

    Range since(Range first) {
        return new Range(first.source(), first.start(), previous().range().end());
    }

    private boolean sees(int ahead, String punctuation) {
        return next + ahead < tokens.size() && tokens.get(next + ahead).kind() == Kind.PUNCTUATION
                && tokens.get(next + ahead).text().equals(punctuation);
    }
}
