package org.primed.syntax.internal.parser;

import org.primed.syntax.Token;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Lexemes;
import org.primed.syntax.internal.lexer.Terminal;
import org.primed.syntax.tree.Operator;

/** Recognises common slips near the lexeme that the parser stopped at. Each method says whether it reported one. */
final class Slips {
    private final Lexemes lexemes;
    private final Problems problems;

    Slips(Lexemes lexemes, Problems problems) {
        this.lexemes = lexemes;
        this.problems = problems;
    }

    /** Characters that were meant as one symbol, and read as two. */
    boolean reportSymbol(int at) {
        for (int i = Math.max(0, at - 2); i <= at; i++) {
            Lexeme first = lexemes.get(i);
            Lexeme second = lexemes.get(i + 1);
            if (!first.touches(second) || second.terminal == Terminal.END) {
                continue;
            }
            String text = problems.source().text().substring(first.start, second.end);
            if (text.startsWith("\\") && second.kind == Token.Kind.IDENTIFIER && text.chars().skip(1).allMatch(
                    Character::isLetter)) {
                return report(first, second, "`" + text + "` is not an operator of TLA+");
            }
            if (i >= at - 1 && text.equals("*)")) {
                return report(first, second, "This `*)` closes no comment");
            }
            if (i >= at - 1 && text.equals("=<<")) {
                return report(first, second, "`=<<` is read as `=<` and `<`; put a space after `=`");
            }
        }
        Lexeme found = lexemes.get(at);
        if (found.terminal == Terminal.LEFT_ARROW && lexemes.terminal(at - 1).endsOperand()) {
            return report(found, found, "`<-` belongs after WITH; to compare with a negative number, write `< -`");
        }
        return found.operator == Operator.DOUBLE_MINUS && lexemes.get(at + 1).text.matches("algorithm|fair")
                && report(found, lexemes.get(at + 1), "A PlusCal algorithm must stand inside a `(* ... *)` comment");
    }

    /** {@code x == 1} in a formula. */
    boolean reportDoubleEquals(int at) {
        Lexeme found = lexemes.get(at);
        if (found.isFirstOnLine && found.terminal != Terminal.DEFINED_AS && at > 0) {
            return false;
        }
        int sign = at;
        if (found.terminal == Terminal.DEFINED_NAME || found.terminal == Terminal.DEFINED_PREFIX) {
            while (sign < lexemes.size() && lexemes.terminal(sign) != Terminal.DEFINED_AS) {
                sign++;
            }
        }
        return lexemes.terminal(sign) == Terminal.DEFINED_AS && report(lexemes.get(sign), lexemes.get(sign),
                "`==` makes a definition, and none can stand here; to compare values, write `=`");
    }

    /** {@code Op = 1} where the next definition of a scope would start. */
    boolean reportSingleEquals(int at, Scope scope) {
        Lexeme name = lexemes.get(at);
        Lexeme sign = lexemes.get(at + 1);
        return name.terminal == Terminal.ID && sign.terminal == Terminal.EQUALS
                && (name.column <= scope.element.column || !lexemes.terminal(at - 1).endsOperand())
                && report(sign, sign, "A definition needs `==`, and not `=`");
    }

    private boolean report(Lexeme first, Lexeme last, String message) {
        problems.error(Problems.Kind.SYNTAX, first.start, last.end, message);
        return true;
    }
}
