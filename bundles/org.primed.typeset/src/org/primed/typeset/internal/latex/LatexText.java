package org.primed.typeset.internal.latex;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.primed.typeset.internal.page.Run;
import org.primed.typeset.internal.page.Style;

/** Writes runs. No character of the source reaches TeX with a meaning of its own. */
final class LatexText {
    private LatexText() {
    }

    static String of(List<Run> runs) {
        return runs.stream().map(LatexText::of).collect(Collectors.joining());
    }

    private static String of(Run run) {
        String text = escape(run.style() == Style.KEYWORD ? run.text().toLowerCase(Locale.ROOT) : run.text(),
                run.style() == Style.FIGURE);
        String styled = text.isEmpty() ? "" : switch (run.style()) {
            case NAME -> "\\tlaN{" + text + "}";
            case KEYWORD -> "\\tlaK{" + text + "}";
            case PLUSCAL_KEYWORD -> "\\tlaP{" + text + "}";
            case LABEL -> "\\tlaL{" + text + "}";
            case STRING -> "\\tlaS{" + text + "}";
            case FIGURE -> "\\tlaF{" + text + "}";
            case BOLD_SYMBOL -> "{\\boldmath" + text + "}";
            case PLAIN, SYMBOL, PROSE -> text;
        };
        return switch (run.shift()) {
            case NONE -> styled;
            case DOWN -> "\\tladown{" + styled + "}";
            case UP -> "\\tlaup{" + styled + "}";
        };
    }

    private static String escape(String text, boolean typewriter) {
        StringBuilder escaped = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(character -> {
            if (character == ' ') {
                boolean single = !escaped.isEmpty() && escaped.charAt(escaped.length() - 1) != ' ' && !typewriter;
                escaped.append(single ? " " : typewriter ? "\\ " : "\\tlablank ");
            } else if (character < ' ' || character > '~') {
                escaped.append(LatexSymbols.of(character));
            } else if (typewriter && !Character.isLetterOrDigit(character)) {
                escaped.append("{\\char").append(character).append('}');
            } else {
                escaped.append(ascii((char) character));
            }
        });
        return escaped.toString();
    }

    private static String ascii(char character) {
        return switch (character) {
            case '#', '%', '&', '_' -> "\\" + character;
            case '{', '}' -> "$\\" + character + "$";
            case '<', '>', '|' -> "$" + character + "$";
            case '\\' -> "$\\backslash$";
            case '$' -> "{\\upshape\\char36}";
            case '"', '^', '~' -> "{\\ttfamily\\char" + (int) character + "}";
            // Two of these in a row, or one after ! or ?, would make a ligature.
            case '-', '`', '\'' -> "\\kern0pt" + character;
            default -> String.valueOf(character);
        };
    }
}
