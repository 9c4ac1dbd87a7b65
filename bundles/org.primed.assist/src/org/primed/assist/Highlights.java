package org.primed.assist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Highlight.Style;
import org.primed.assist.internal.names.Mentions;
import org.primed.assist.internal.text.Texts;
import org.primed.assist.internal.text.Tokens;
import org.primed.language.Occurrence;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigToken;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/** The colours of a text. Plain names and punctuation have none. */
public final class Highlights {
    private static final Set<String> VALUES = Set.of("TRUE", "FALSE", "BOOLEAN", "STRING");
    private static final Set<String> SYMBOLS =
            Set.of("==", "|->", "->", "<-", "\\A", "\\E", "\\AA", "\\EE", "@", "!", "::");
    private static final Set<String> BEFORE_LABEL = Set.of(";", "{", "}", ")", "begin", "do", "then", "else", "either",
            "or");

    private Highlights() {
    }

    /** By the meaning of each name. */
    public static List<Highlight> of(Snapshot snapshot) {
        Map<Integer, Style> names = new HashMap<>();
        for (Occurrence occurrence : snapshot.occurrences()) {
            if (occurrence.isWritten() && styleOf(occurrence) instanceof Style style) {
                names.put(occurrence.range().start(), style);
            }
        }
        Config config = snapshot.config();
        return config == null ? ofTokens(snapshot.tokens(), snapshot.algorithm(), names) : ofConfig(config, names);
    }

    /** By the tokens alone, for the time before a module or {@code .cfg} has a snapshot. */
    public static List<Highlight> lexical(Source source) {
        if (Analyser.isConfig(source)) {
            return ofConfig(Config.parse(source), Map.of());
        }
        Range algorithm = PlusCal.algorithmRange(source).orElse(null);
        return ofTokens(Tokens.of(source, algorithm), algorithm, Map.of());
    }

    /** Of expressions or definitions outside any module, which may use the names of a specification. */
    public static List<Highlight> inField(Source field, @Nullable Specification scope) {
        List<Token> tokens = Parser.tokens(Texts.all(field));
        Map<Integer, Style> names = new HashMap<>();
        for (Occurrence use : scope == null ? List.<Occurrence>of()
                : Mentions.inCode(Tokens.code(tokens), scope.root())) {
            if (styleOf(use) instanceof Style style) {
                names.put(use.range().start(), style);
            }
        }
        return ofTokens(tokens, null, names);
    }

    private static List<Highlight> ofTokens(List<Token> tokens, @Nullable Range algorithm, Map<Integer, Style> names) {
        var highlights = new ArrayList<Highlight>();
        String previous = "";
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Range range = token.range();
            String next = Tokens.spelling(tokens, i + 1);
            Style style = styleOf(token, names.get(range.start()), next);
            if (algorithm != null && Tokens.isCode(token) && Texts.touches(algorithm, range.start())) {
                if (range.start() == algorithm.start() || PlusCal.isKeyword(token.text())) {
                    style = Style.PLUSCAL_KEYWORD;
                } else if (token.kind() == Token.Kind.IDENTIFIER && next.equals(":")
                        && BEFORE_LABEL.contains(previous)) {
                    style = Style.LABEL;
                }
                previous = token.text();
            }
            if (style != null && range.start() < range.end()) {
                highlights.add(new Highlight(range.start(), range.end(), style));
            }
        }
        return highlights;
    }

    private static @Nullable Style styleOf(Token token, @Nullable Style meaning, String next) {
        return switch (token.kind()) {
            case KEYWORD -> Style.KEYWORD;
            case IDENTIFIER -> VALUES.contains(token.canonical()) ? Style.KEYWORD
                    : meaning == Style.VARIABLE && next.equals("'") ? Style.PRIMED : meaning;
            case OPERATOR -> token.canonical().equals("'") ? Style.PRIMED : Style.OPERATOR;
            case PUNCTUATION -> SYMBOLS.contains(token.canonical()) ? Style.OPERATOR : null;
            case NUMBER -> Style.NUMBER;
            case STRING -> Style.STRING;
            case STEP -> Style.STEP;
            case SEPARATOR, END_LINE -> Style.RULE;
            case LINE_COMMENT, BLOCK_COMMENT, PROSE -> Style.COMMENT;
            case INVALID -> null;
        };
    }

    private static @Nullable Style styleOf(Occurrence occurrence) {
        return switch (occurrence.symbol()) {
            case Symbol.Constant _ -> Style.CONSTANT;
            case Symbol.Variable _ -> Style.VARIABLE;
            case Symbol.Parameter _, Symbol.Bound _ -> Style.BOUND;
            case Symbol.Definition _ -> occurrence.role() == Occurrence.Role.DECLARATION ? Style.DEFINITION : null;
            case Symbol.Other other -> switch (other.kind()) {
                case MODULE, INSTANCE -> Style.MODULE;
                case LABEL -> Style.LABEL;
                case STEP -> Style.STEP;
            };
        };
    }

    private static List<Highlight> ofConfig(Config config, Map<Integer, Style> names) {
        var highlights = new ArrayList<Highlight>();
        for (ConfigToken token : config.tokens()) {
            Style style = switch (token.kind()) {
                case KEYWORD, BOOLEAN -> Style.KEYWORD;
                case NUMBER -> Style.NUMBER;
                case STRING -> Style.STRING;
                case COMMENT -> Style.COMMENT;
                case NAME -> names.get(token.range().start());
                case PUNCTUATION, INVALID -> null;
            };
            if (style != null) {
                highlights.add(new Highlight(token.range().start(), token.range().end(), style));
            }
        }
        return highlights;
    }
}
