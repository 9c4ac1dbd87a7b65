package org.primed.model.internal.config;

import java.util.ArrayList;
import java.util.List;
import org.primed.model.ResolvedModel.Literal;
import org.primed.model.config.ConfigToken;
import org.primed.model.config.ConfigToken.Kind;
import org.primed.model.internal.config.TokenStream.Mistake;

/** Reads the values of a {@code .cfg}. */
final class LiteralParser {
    static final String NO_EXPRESSIONS = "A configuration can write only numbers, strings, TRUE, FALSE, model values "
            + "and sets of them. Define anything else in a module, and name it after `<-`.";
    private static final int MAX_NESTING = 200;

    private final TokenStream tokens;

    LiteralParser(TokenStream tokens) {
        this.tokens = tokens;
    }

    Literal value() throws Mistake {
        return value(0);
    }

    List<Literal> valuesUpTo(String closer) throws Mistake {
        return valuesUpTo(closer, 0);
    }

    private List<Literal> valuesUpTo(String closer, int depth) throws Mistake {
        var values = new ArrayList<Literal>();
        if (!tokens.accept(closer)) {
            do {
                values.add(value(depth));
            } while (tokens.accept(","));
            tokens.expect(closer, "`,` or `" + closer + "`");
        }
        return List.copyOf(values);
    }

    private Literal value(int depth) throws Mistake {
        if (tokens.accept("{")) {
            if (depth == MAX_NESTING) {
                throw new Mistake(tokens.previous().range(), "Sets may be nested at most " + MAX_NESTING + " deep.");
            }
            return new Literal.SetOf(valuesUpTo("}", depth + 1));
        }
        if (tokens.atEnd() || depth == 0 && tokens.at(Kind.KEYWORD) && startsLine()) {
            throw tokens.expected("a value");
        }
        ConfigToken token = tokens.peek();
        String text = token.text();
        if (text.equals("[") || text.equals("(")) {
            throw new Mistake(token.range(), NO_EXPRESSIONS);
        } else if (tokens.at(Kind.PUNCTUATION) || tokens.at(Kind.INVALID)) {
            throw tokens.expected("a value");
        }
        tokens.take();
        if (token.kind() == Kind.NUMBER) {
            return number(text, token);
        } else if (text.equals("-") && tokens.at(Kind.NUMBER)) {
            return number("-" + tokens.take().text(), token);
        } else if (token.kind() == Kind.STRING) {
            return new Literal.Text(unescape(text));
        } else if (token.kind() == Kind.BOOLEAN) {
            return new Literal.Bool(text.equals("TRUE"));
        } else if (!Character.isLetterOrDigit(text.charAt(0)) && text.charAt(0) != '_') {
            throw new Mistake(token.range(), NO_EXPRESSIONS);
        }
        return new Literal.ModelValue(text);
    }

    /** A keyword can name a model value, but at the start of a line it is far likelier that the value is missing. */
    private boolean startsLine() {
        return tokens.peek().range().line() != tokens.previous().range().line();
    }

    private Literal number(String digits, ConfigToken first) throws Mistake {
        try {
            return new Literal.Int(Integer.parseInt(digits));
        } catch (NumberFormatException e) {
            throw new Mistake(tokens.since(first.range()),
                    "`" + digits + "` is not an integer in " + Integer.MIN_VALUE + ".." + Integer.MAX_VALUE + ".");
        }
    }

    private static String unescape(String quoted) {
        var text = new StringBuilder();
        for (int i = 1; i < quoted.length() - 1; i++) {
            int escape = quoted.charAt(i) == '\\' ? "\"\\ntrf".indexOf(quoted.charAt(i + 1)) : -1;
            text.append(escape < 0 ? quoted.charAt(i) : "\"\\\n\t\r\f".charAt(escape));
            i += escape < 0 ? 0 : 1;
        }
        return text.toString();
    }
}
