package org.primed.syntax.internal.lexer;

import org.primed.syntax.internal.Problems;
import org.primed.syntax.tree.Operator;

/** Settles the tokens that have several roles, mostly by whether an operand ends before them. */
final class Roles {
    private final Lexemes lexemes;
    private final Problems problems;

    Roles(Lexemes lexemes, Problems problems) {
        this.lexemes = lexemes;
        this.problems = problems;
    }

    void mark() {
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            Operator operator = lexeme.operator;
            if (operator != null && lexeme.terminal != Terminal.DEFINED_PREFIX) {
                lexeme.terminal = ofOperator(i, operator);
                if (operator == Operator.MINUS && lexeme.terminal == Terminal.PREFIX) {
                    lexeme.operator = Operator.NEGATE;
                }
            } else {
                lexeme.terminal = ofOther(i, lexeme.terminal);
            }
        }
    }

    private Terminal ofOperator(int index, Operator operator) {
        Terminal own = lexemes.terminal(index);
        Terminal before = lexemes.terminal(index - 1);
        Terminal after = lexemes.terminal(index + 1);
        if (isSelector(index)) {
            return Terminal.SYMBOL;
        }
        if (before.endsOperand()) {
            return operator != Operator.ALWAYS ? own
                    : after == Terminal.OTHER ? Terminal.BOX_BEFORE_OTHER : Terminal.BOX;
        }
        if (takesBareSymbol(before) && !mayBeOperand(lexemes.get(index + 1))) {
            return Terminal.SYMBOL;
        }
        return switch (operator) {
            case MINUS -> Terminal.PREFIX;
            case AND, OR -> Terminal.LIST_BEGIN;
            default -> after == Terminal.OPEN_PARENTHESIS && (own != Terminal.PREFIX || operator == Operator.NEGATE)
                    ? Terminal.SYMBOL : own;
        };
    }

    private Terminal ofOther(int index, Terminal own) {
        Terminal before = lexemes.terminal(index - 1);
        return switch (own) {
            case NUMBER, OPEN_ANGLE, CLOSE_ANGLE, COLON, AT -> isSelector(index) ? Terminal.POSITION : own;
            case STEP_REFERENCE -> mayPrecedeStep(before) ? Terminal.STEP : own;
            case CASE -> before == Terminal.STEP ? Terminal.STEP_CASE : own;
            case LOCAL -> lexemes.terminal(index + 1) == Terminal.INSTANCE && before != Terminal.DEFINED_AS
                    && before != Terminal.STEP ? Terminal.LOCAL_BEFORE_INSTANCE : own;
            case OPEN_BRACKET -> !before.endsOperand() && isField(index + 1) ? Terminal.RECORD_BEGIN : own;
            case BANG -> ofBang(index);
            default -> own;
        };
    }

    /** {@code x != y} would otherwise select an operator {@code =} from an instance {@code x}. */
    private Terminal ofBang(int index) {
        Lexeme bang = lexemes.get(index);
        Lexeme next = lexemes.get(index + 1);
        Lexeme operand = lexemes.get(index + 2);
        boolean isSelection = !mayBeOperand(operand)
                || operand.terminal == Terminal.OPEN_PARENTHESIS && lexemes.get(index - 1).touches(bang);
        if (next.terminal != Terminal.EQUALS || !bang.touches(next) || isSelection) {
            return Terminal.BANG;
        }
        problems.error(Problems.Kind.SYNTAX, bang.start, next.end, "TLA+ has no `!=`; write `#` or `/=`");
        return Terminal.INVALID;
    }

    private boolean isSelector(int index) {
        return lexemes.terminal(index - 1) == Terminal.BANG && lexemes.terminal(index - 2).endsOperand();
    }

    private boolean isField(int index) {
        Terminal after = lexemes.terminal(index + 1);
        return lexemes.terminal(index) == Terminal.ID && (after == Terminal.MAPS_TO || after == Terminal.COLON);
    }

    private static boolean takesBareSymbol(Terminal before) {
        return switch (before) {
            case OPEN_PARENTHESIS, COMMA, WITH, LEFT_ARROW, DEF, END -> true;
            default -> false;
        };
    }

    /** For a lexeme whose own role is not yet settled. */
    private static boolean mayBeOperand(Lexeme next) {
        if (next.terminal == Terminal.STEP_REFERENCE) {
            return !next.isFirstOnLine;
        }
        return next.terminal.startsOperand() || next.terminal == Terminal.UNDERSCORE
                || next.operator != null && next.terminal != Terminal.DEFINED_PREFIX;
    }

    private static boolean mayPrecedeStep(Terminal before) {
        return switch (before) {
            case PROOF, QED, OBVIOUS, OMITTED, SEPARATOR -> true;
            default -> before.endsOperand();
        };
    }
}
