package org.primed.syntax.internal.lexer;

import java.util.ArrayList;
import java.util.List;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token.Kind;
import org.primed.syntax.internal.Problems;

/** Splits text into lexemes and comments, always taking the longest match. */
final class Lexer {
    private static final String DIGITS = "0123456789";
    private static final int RULE_LENGTH = 4;

    private final Range range;
    private final Cursor in;
    private final Strays strays;
    private final List<Range> comments = new ArrayList<>();
    private int openModules;

    Lexer(Range range, Problems problems) {
        this.range = range;
        in = new Cursor(range, problems);
        strays = new Strays(in, range.source());
    }

    static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
    }

    static boolean isNamePart(char c) {
        return isLetter(c) || isDigit(c) || c == '_';
    }

    static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    Lexemes read(boolean isModule) {
        while (in.offset < in.end && !(isModule && openModules == 0 && in.lastTerminal() == Terminal.END_LINE)) {
            next(in.at(in.offset), in.at(in.offset + 1));
        }
        return new Lexemes(new Range(range.source(), range.start(), in.offset), in.lexemes, comments);
    }

    private void next(char c, char following) {
        if (c == ' ' || c == '\t' || c == '\f' || isLineEnd(c)) {
            in.offset++;
        } else if (isNamePart(c) || strays.isForeignLetter(in.offset)) {
            word();
        } else if (c == '(' && following == '*') {
            blockComment();
        } else if (c == '\\' && following == '*') {
            int end = in.lineEnd();
            comments.add(new Range(range.source(), in.offset, end));
            in.offset = end;
        } else if (c == '"') {
            Strings.read(in);
        } else if (c == '.' && isDigit(following) && !in.lastTerminal().endsOperand()) {
            in.take(in.skip(in.offset + 1, DIGITS), Kind.NUMBER, Terminal.NUMBER);
        } else if (!(c == '\\' && basedNumber(following) || c == '<' && step() || c == following && rule(c))) {
            Spelling symbol = Spelling.ofSymbol(in.text, in.offset, in.end);
            if (symbol != null) {
                in.take(symbol);
            } else {
                strays.read();
            }
        }
    }

    private void word() {
        int start = in.offset;
        char first = in.at(start);
        if ((first == 'W' || first == 'S') && in.at(start + 1) == 'F' && in.at(start + 2) == '_') {
            Terminal fairness = first == 'W' ? Terminal.WEAK_FAIRNESS : Terminal.STRONG_FAIRNESS;
            in.take(start + fairness.symbol().length(), Kind.KEYWORD, fairness);
            return;
        }
        int end = start;
        while (isNamePart(in.at(end)) || strays.isForeignLetter(end)) {
            end++;
        }
        if (isDigit(first) && in.skip(start, DIGITS) == end) {
            boolean hasFraction = in.at(end) == '.' && isDigit(in.at(end + 1));
            in.take(hasFraction ? in.skip(end + 1, DIGITS) : end, Kind.NUMBER, Terminal.NUMBER);
            return;
        }
        String word = in.text.substring(start, end);
        Spelling reserved = Spelling.ofWord(word);
        if (reserved == null) {
            strays.checkName(in.take(end, word, Kind.IDENTIFIER, Terminal.ID));
            return;
        }
        if (reserved.terminal() == Terminal.MODULE && in.lastTerminal() == Terminal.SEPARATOR) {
            in.lexemes.getLast().terminal = Terminal.MODULE_BEGIN;
            openModules++;
        }
        in.take(reserved);
    }

    private void blockComment() {
        Source source = range.source();
        int start = in.offset;
        int next = start;
        int depth = 0;
        boolean isNested = false;
        do {
            if (in.at(next) == '(' && in.at(next + 1) == '*') {
                isNested |= depth > 0;
                depth++;
                next += 2;
            } else if (in.at(next) == '*' && in.at(next + 1) == ')') {
                depth--;
                next += 2;
            } else {
                next++;
            }
        } while (depth > 0 && next < in.end);
        comments.add(new Range(source, start, next));
        if (depth > 0) {
            in.error(Problems.Kind.UNCLOSED_COMMENT, start, start + 2, "This comment is never closed with `*)`"
                    + (isNested ? "; comments nest, so each `(*` inside it needs its own" : ""));
            in.take(next, "", Kind.BLOCK_COMMENT, Terminal.INVALID);
        }
        in.offset = next;
    }

    private boolean basedNumber(char base) {
        String digits = switch (base) {
            case 'b', 'B' -> "01";
            case 'o', 'O' -> "01234567";
            case 'h', 'H' -> DIGITS + "abcdefABCDEF";
            default -> "";
        };
        int end = in.skip(in.offset + 2, digits);
        if (end == in.offset + 2) {
            return false;
        }
        in.take(end, Kind.NUMBER, Terminal.NUMBER);
        return true;
    }

    /** A number with a label and no dot may refer to a step; {@link Roles} decides. */
    private boolean step() {
        int level = in.offset + 1;
        int close = in.at(level) == '*' || in.at(level) == '+' ? level + 1 : in.skip(level, DIGITS);
        if (close == level || in.at(close) != '>' || in.at(close + 1) == '>') {
            return false;
        }
        int labelEnd = close + 1;
        while (isNamePart(in.at(labelEnd))) {
            labelEnd++;
        }
        boolean hasLabel = labelEnd > close + 1;
        int end = in.skip(hasLabel ? labelEnd : in.skip(labelEnd, "*-"), ".");
        in.take(end, in.text.substring(in.offset, labelEnd), Kind.STEP,
                hasLabel && end == labelEnd ? Terminal.STEP_REFERENCE : Terminal.STEP);
        return true;
    }

    private boolean rule(char c) {
        int end = c == '-' || c == '=' ? in.skip(in.offset, String.valueOf(c)) : in.offset;
        if (end - in.offset < RULE_LENGTH) {
            return false;
        }
        if (c == '-') {
            in.take(end, Kind.SEPARATOR, Terminal.SEPARATOR);
        } else {
            in.take(end, Kind.END_LINE, Terminal.END_LINE);
            openModules--;
        }
        return true;
    }
}
