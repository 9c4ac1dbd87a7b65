package org.primed.syntax.internal.lexer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Token.Kind;
import org.primed.syntax.tree.Operator;

/** One way to write a reserved word or a symbol. */
record Spelling(String text, String canonical, Kind kind, Terminal terminal, @Nullable Operator operator) {
    private static final Map<String, Spelling> WORDS = new HashMap<>();
    /** By first character, the longest first. */
    private static final Map<Character, List<Spelling>> SYMBOLS = new HashMap<>();

    static {
        for (Terminal word : EnumSet.range(Terminal.ACTION, Terminal.WITNESS)) {
            addWords(word, word.symbol());
        }
        addWords(Terminal.CONSTANT, "CONSTANTS");
        addWords(Terminal.VARIABLE, "VARIABLES");
        addWords(Terminal.DEF, "DEFS");
        addWords(Terminal.THEOREM, "LEMMA", "PROPOSITION", "COROLLARY");
        addSymbols(Terminal.BOX_ASSUME, "□ASSUME");
        addSymbols(Terminal.BOX_PROVE, "□PROVE");
        addSymbols(Terminal.OPEN_ANGLE, "⟨", "〈");
        addSymbols(Terminal.CLOSE_ANGLE, "⟩", "〉");
        addSymbols(Terminal.ANGLE_SUBSCRIPT, "⟩_", "〉_");
        addSymbols(Terminal.DOUBLE_COLON, "∷");
        addSymbols(Terminal.DEFINED_AS, "≜");
        addSymbols(Terminal.ARROW, "→", "⟶");
        addSymbols(Terminal.LEFT_ARROW, "←", "⟵");
        addSymbols(Terminal.MAPS_TO, "↦", "⟼");
        addSymbols(Terminal.FOR_ALL, "\\forall", "∀");
        addSymbols(Terminal.EXISTS, "\\exists", "∃");
        addSymbols(Terminal.TEMPORAL_FOR_ALL, "∀∀");
        addSymbols(Terminal.TEMPORAL_EXISTS, "∃∃");
        for (Terminal symbol : EnumSet.range(Terminal.BOX_ASSUME, Terminal.TEMPORAL_EXISTS)) {
            if (Operator.spelled(symbol.symbol()) == null) {
                addSymbols(symbol, symbol.symbol());
            }
        }
        add(new Spelling("ℕ", "Nat", Kind.IDENTIFIER, Terminal.ID, null));
        add(new Spelling("ℤ", "Int", Kind.IDENTIFIER, Terminal.ID, null));
        add(new Spelling("ℝ", "Real", Kind.IDENTIFIER, Terminal.ID, null));
        for (Operator operator : Operator.values()) {
            for (String text : operator.spellings()) {
                Kind kind = Lexer.isLetter(text.charAt(0)) ? Kind.KEYWORD : Kind.OPERATOR;
                add(new Spelling(text, operator.canonical(), kind, terminalOf(operator), operator));
            }
        }
    }

    static @Nullable Spelling ofWord(String word) {
        return WORDS.get(word);
    }

    /** The longest symbol that starts at an offset and does not pass {@code end}. */
    static @Nullable Spelling ofSymbol(String text, int offset, int end) {
        for (Spelling spelling : SYMBOLS.getOrDefault(text.charAt(offset), List.of())) {
            if (offset + spelling.text.length() <= end && text.startsWith(spelling.text, offset)) {
                return spelling;
            }
        }
        return null;
    }

    static Terminal terminalOf(Operator operator) {
        return switch (operator.fixity()) {
            case PREFIX -> Terminal.PREFIX;
            case POSTFIX -> Terminal.POSTFIX;
            case INFIX -> operator == Operator.IN ? Terminal.ELEMENT_OF
                    : operator == Operator.EQUAL ? Terminal.EQUALS : Terminal.INFIX;
        };
    }

    private static void addWords(Terminal terminal, String... words) {
        for (String word : words) {
            add(new Spelling(word, word, Kind.KEYWORD, terminal, null));
        }
    }

    private static void addSymbols(Terminal terminal, String... symbols) {
        for (String symbol : symbols) {
            add(new Spelling(symbol, terminal.symbol(), Kind.PUNCTUATION, terminal, null));
        }
    }

    private static void add(Spelling spelling) {
        char first = spelling.text.charAt(0);
        if (Lexer.isLetter(first) || first == '_') {
            WORDS.put(spelling.text, spelling);
            return;
        }
        List<Spelling> rivals = new ArrayList<>(SYMBOLS.getOrDefault(first, List.of()));
        int place = 0;
        while (place < rivals.size() && rivals.get(place).text.length() > spelling.text.length()) {
            place++;
        }
        rivals.add(place, spelling);
        SYMBOLS.put(first, rivals);
    }
}
