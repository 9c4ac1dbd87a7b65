package org.primed.typeset.internal.page;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Operator;

/** The runs that a token is shown as. */
final class Glyphs {
    private static final Set<String> CONSTANTS = Set.of("TRUE", "FALSE", "BOOLEAN", "STRING");
    /** Operators whose Unicode forms are only ligatures, and look worse than their parts. */
    private static final Set<String> KEPT = Set.of("..", "...", "!!", "??", ":=", "::=", "=|");
    private static final Map<String, String> SYMBOLS = Map.ofEntries(Map.entry("==", "≜"), Map.entry("|->", "↦"),
            Map.entry("->", "→"), Map.entry("<-", "←"), Map.entry("<<", "⟨"), Map.entry(">>", "⟩"),
            Map.entry(">>_", "⟩"), Map.entry("\\A", "∀"), Map.entry("\\E", "∃"), Map.entry("'", "′"),
            Map.entry("-", "−"), Map.entry("-.", "−"), Map.entry("*", "∗"), Map.entry("\\bullet", "∙"),
            Map.entry("<=>", "≡"), Map.entry("\\", "∖"));

    private Glyphs() {
    }

    static List<Run> of(Token token, boolean inAlgorithm) {
        String text = token.text();
        return switch (token.kind()) {
            case IDENTIFIER -> List.of(new Run(inAlgorithm && PlusCal.isKeyword(text) ? Style.PLUSCAL_KEYWORD
                    : CONSTANTS.contains(text) ? Style.KEYWORD : Style.NAME, text));
            case KEYWORD -> List.of(takesSubscript(token) ? new Run(Style.PLAIN, text.substring(0, 2))
                    : new Run(Style.KEYWORD, text));
            case STRING -> List.of(new Run(Style.STRING, text.length() > 1 && text.endsWith("\"")
                    ? "“" + text.substring(1, text.length() - 1) + "”" : text));
            case STEP -> step(text);
            case OPERATOR, PUNCTUATION -> List.of(symbol(token.canonical()));
            default -> List.of(new Run(Style.PLAIN, text));
        };
    }

    static boolean takesSubscript(Token token) {
        return List.of("]_", ">>_", "WF_", "SF_").contains(token.canonical());
    }

    /** Whether it reads better with a little space on both sides, even where the source has none. */
    static boolean isSpaced(Token token) {
        Operator operator = token.kind() == Token.Kind.OPERATOR ? Operator.spelled(token.canonical()) : null;
        return operator != null ? operator.fixity() == Operator.Fixity.INFIX && !token.canonical().equals("-")
                : List.of("==", "|->", "->", "<-").contains(token.canonical());
    }

    private static List<Run> step(String text) {
        int close = Math.max(text.indexOf('>'), text.indexOf('⟩'));
        return List.of(new Run(Style.SYMBOL, "⟨"), new Run(Style.PLAIN, text.substring(1, close)),
                new Run(Style.SYMBOL, "⟩"), new Run(Style.PLAIN, text.substring(close + 1)));
    }

    private static Run symbol(String canonical) {
        switch (canonical) {
            case "\\AA", "\\EE" -> {
                return new Run(Style.BOLD_SYMBOL, canonical.equals("\\AA") ? "∀" : "∃");
            }
            case "^+", "^*", "^#" -> {
                return new Run(Style.SYMBOL, canonical.substring(1).replace('*', '∗'), Run.Shift.UP);
            }
            case "]_" -> {
                return new Run(Style.PLAIN, "]");
            }
            default -> {
                Operator operator = KEPT.contains(canonical) ? null : Operator.spelled(canonical);
                String glyph = SYMBOLS.containsKey(canonical) ? SYMBOLS.get(canonical)
                        : operator == null ? null : operator.unicode();
                return glyph != null ? new Run(Style.SYMBOL, glyph) : new Run(Style.PLAIN, canonical);
            }
        }
    }
}
