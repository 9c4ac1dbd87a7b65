package org.primed.typeset.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.typeset.TypesetOptions;

/** Turns a module's tokens into lines. */
public final class Composer {
    private final Source source;
    private final TypesetOptions options;
    private final Grid grid;
    private final @Nullable Range algorithm;

    private Composer(Source source, TypesetOptions options) {
        this.source = source;
        this.options = options;
        this.grid = new Grid(source);
        this.algorithm = PlusCal.algorithmRange(source).orElse(null);
    }

    public static List<Line> compose(Source source, TypesetOptions options) {
        Composer composer = new Composer(source, options);
        composer.add(Parser.moduleTokens(source), false);
        return LongLines.split(Aligner.align(composer.grid.rows()));
    }

    private void add(List<Token> tokens, boolean inAlgorithm) {
        int shiftedUntil = 0;
        Run.Shift shift = Run.Shift.NONE;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            switch (token.kind()) {
                case LINE_COMMENT, BLOCK_COMMENT -> i = comments(tokens, i, inAlgorithm);
                case PROSE -> prose(token.range(), i == 0 ? options.prolog() : options.epilog());
                case SEPARATOR -> i = separator(tokens, i);
                case END_LINE -> grid.addRule(token.range().start(), Line.Edge.BOTTOM, List.of());
                default -> {
                    boolean power = i >= shiftedUntil && isSimplePower(tokens, i);
                    List<Run> runs = power ? List.of() : runs(tokens, i, inAlgorithm);
                    Run.Shift direction = i < shiftedUntil ? shift : Run.Shift.NONE;
                    grid.add(token.range(), direction == Run.Shift.NONE ? runs
                            : runs.stream().map(run -> run.shifted(direction)).toList(),
                            i > 0 && !power && direction == Run.Shift.NONE && Glyphs.isSpaced(token));
                    if (power || i >= shiftedUntil && Glyphs.takesSubscript(token)) {
                        shift = power ? Run.Shift.UP : Run.Shift.DOWN;
                        shiftedUntil = operandEnd(tokens, i + 1);
                    }
                }
            }
        }
    }

    private static List<Run> runs(List<Token> tokens, int index, boolean inAlgorithm) {
        Token token = tokens.get(index);
        if (inAlgorithm && index == 0) {
            return List.of(new Run(Style.PLUSCAL_KEYWORD, token.text()));
        }
        boolean label = inAlgorithm && token.kind() == Token.Kind.IDENTIFIER && is(tokens, index + 1, ":")
                && (is(tokens, index - 1, ";", "{", "}", ")", "begin", "do", "then", "else", "either", "or")
                        || tokens.get(index - 1).range().endLine() < token.range().line());
        return label ? List.of(new Run(Style.LABEL, token.text())) : Glyphs.of(token, inAlgorithm);
    }

    private static boolean isSimplePower(List<Token> tokens, int index) {
        if (!is(tokens, index, "^") || index == 0 || index + 1 == tokens.size()) {
            return false;
        }
        Token exponent = tokens.get(index + 1);
        return (exponent.kind() == Token.Kind.NUMBER || exponent.kind() == Token.Kind.IDENTIFIER)
                && tokens.get(index - 1).range().end() + 1 == exponent.range().start()
                && !is(tokens, index + 2, "(", "[", ".", "!", "'");
    }

    /** The index after a subscript or exponent: a name, perhaps of an instance, or something in brackets. */
    private static int operandEnd(List<Token> tokens, int start) {
        int depth = 0;
        int end = start;
        do {
            depth += is(tokens, end, "<<", "(") ? 1 : is(tokens, end, ">>", ")") ? -1 : 0;
            end += depth == 0 && is(tokens, end + 1, "!") ? 2 : 1;
        } while (end < tokens.size() && (depth > 0 || is(tokens, end - 1, "!")));
        return depth > 0 ? start : end;
    }

    private static boolean is(List<Token> tokens, int index, String... spellings) {
        return index >= 0 && index < tokens.size() && List.of(spellings).contains(tokens.get(index).canonical());
    }

    /** Returns the index of the last token used. */
    private int separator(List<Token> tokens, int index) {
        int offset = tokens.get(index).range().start();
        if (is(tokens, index + 1, "MODULE") && index + 3 < tokens.size()
                && tokens.get(index + 3).kind() == Token.Kind.SEPARATOR) {
            grid.addRule(offset, Line.Edge.TOP, List.of(new Run(Style.KEYWORD, "MODULE"), new Run(Style.PROSE, " "),
                    new Run(Style.NAME, tokens.get(index + 2).text())));
            return index + 3;
        }
        grid.addRule(offset, Line.Edge.MIDDLE, List.of());
        return index;
    }

    /** Adds a comment and those directly below it, and returns the index of the last. */
    private int comments(List<Token> tokens, int first, boolean inAlgorithm) {
        Range range = tokens.get(first).range();
        if (!inAlgorithm && holdsAlgorithm(range)) {
            textWithAlgorithm(range, true);
            return first;
        }
        List<Range> ranges = new ArrayList<>(List.of(range));
        int last = first;
        while (last + 1 < tokens.size() && tokens.get(last + 1).kind() == tokens.get(first).kind()) {
            Range next = tokens.get(last + 1).range();
            if (next.line() != ranges.getLast().endLine() + 1 || next.column() != range.column()
                    || holdsAlgorithm(next)) {
                break;
            }
            ranges.add(next);
            last++;
        }
        Comments.add(ranges, grid, true);
        return last;
    }

    private void prose(Range range, boolean wanted) {
        if (holdsAlgorithm(range)) {
            textWithAlgorithm(range, false);
        } else if (wanted) {
            Comments.add(List.of(range), grid, false);
        }
    }

    private boolean holdsAlgorithm(Range range) {
        return algorithm != null && range.start() <= algorithm.start() && algorithm.start() < range.end();
    }

    private void textWithAlgorithm(Range range, boolean shaded) {
        Range code = Objects.requireNonNull(algorithm);
        int end = Math.min(code.end(), range.end());
        textBesideAlgorithm(new Range(source, range.start(), code.start()), shaded);
        add(Parser.tokens(new Range(source, code.start(), end)), true);
        textBesideAlgorithm(new Range(source, end, range.end()), shaded);
    }

    /** What holds no word is only the frame of the algorithm's comment. */
    private void textBesideAlgorithm(Range range, boolean shaded) {
        String text = range.text();
        if (text.codePoints().anyMatch(Character::isLetterOrDigit)) {
            Comments.add(List.of(new Range(source, range.end() - text.stripLeading().length(),
                    range.start() + text.stripTrailing().length())), grid, shaded);
        }
    }
}
