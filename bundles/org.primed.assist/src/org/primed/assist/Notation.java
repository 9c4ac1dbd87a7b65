package org.primed.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.assist.internal.text.Alignment;
import org.primed.assist.internal.text.Meaning;
import org.primed.assist.internal.text.Stamps;
import org.primed.assist.internal.text.Texts;
import org.primed.assist.internal.text.Tokens;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Parsed;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Unit;

/** Converts a module's symbols between ASCII and Unicode. Comments and strings are left alone. */
public enum Notation {
    ASCII, UNICODE;

    private static final Map<String, String> PUNCTUATION = Map.ofEntries(Map.entry("==", "≜"), Map.entry("<<", "⟨"),
            Map.entry(">>", "⟩"), Map.entry(">>_", "⟩_"), Map.entry("::", "∷"), Map.entry("->", "→"),
            Map.entry("<-", "←"), Map.entry("|->", "↦"), Map.entry("\\A", "∀"), Map.entry("\\E", "∃"),
            Map.entry("\\AA", "∀∀"), Map.entry("\\EE", "∃∃"), Map.entry("Nat", "ℕ"), Map.entry("Int", "ℤ"),
            Map.entry("Real", "ℝ"));
    private static final Map<String, String> USUAL_ASCII = Map.of("\\leq", "<=", "\\geq", ">=", "/=", "#");
    /** These are PlusCal's own syntax inside an algorithm. */
    private static final Set<String> PLUSCAL_SIGNS = Set.of(":=", "||");

    /** The edits that put a module into this notation, and keep its lists aligned. */
    public List<Edit> convert(Source module) throws RefusedException {
        Parsed<List<Unit.Module>> before = Parser.modules(module);
        if (Parser.module(module).hasErrors()) {
            throw new RefusedException("Mend the syntax errors first: they hide where the bulleted lists end.");
        }
        Range algorithm = PlusCal.algorithmRange(module).orElse(null);
        List<Token> tokens = Tokens.of(module, algorithm);
        List<String> spellings = tokens.stream().map(token -> respell(token, algorithm)).toList();
        var edits = new ArrayList<Edit>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String text = spellings.get(i);
            if (i + 1 < tokens.size() && wouldJoin(token, text, tokens.get(i + 1), spellings.get(i + 1))) {
                text += " ";
            }
            if (!text.equals(token.text())) {
                edits.add(Edit.replacing(token.range(), text));
            }
        }
        List<Edit> aligned = Alignment.keep(module, tokens, edits);
        Meaning.requireSameGrouping(before.tree(), Texts.withText(module, Edit.apply(module.text(), aligned)));
        return Stamps.keep(module, aligned);
    }

    private String respell(Token token, @Nullable Range algorithm) {
        String canonical = Tokens.spelling(token);
        boolean isAscii = token.text().chars().allMatch(c -> c <= Byte.MAX_VALUE);
        if (canonical.isEmpty() || token.kind() == Token.Kind.INVALID || isAscii == (this == ASCII)) {
            return token.text();
        }
        if (this == ASCII) {
            return USUAL_ASCII.getOrDefault(canonical, canonical);
        }
        if (algorithm != null && Texts.touches(algorithm, token.range().start()) && PLUSCAL_SIGNS.contains(canonical)) {
            return token.text();
        }
        return Operator.spelled(canonical) instanceof Operator operator && operator.unicode() instanceof String symbol
                ? symbol : PUNCTUATION.getOrDefault(canonical, token.text());
    }

    /** Whether two tokens that touch would be read otherwise in their new spellings, as in {@code \inS}. */
    private static boolean wouldJoin(Token left, String leftText, Token right, String rightText) {
        if (left.range().end() != right.range().start() || !Tokens.isCode(left)
                || leftText.equals(left.text()) && rightText.equals(right.text())) {
            return false;
        }
        boolean joinsWords = leftText.startsWith("\\") && Character.isLetter(leftText.charAt(leftText.length() - 1))
                && !rightText.isEmpty() && Texts.isNamePart(rightText.charAt(0));
        List<Token> read = Parser.tokens(Texts.all(new Source("", null, leftText + rightText)));
        return joinsWords || read.isEmpty() || !read.getFirst().text().equals(leftText);
    }
}
