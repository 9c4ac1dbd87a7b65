package org.primed.syntax.internal.lexer;

import java.util.ArrayDeque;
import java.util.Deque;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Operator;

/** Marks the first token of each definition and label, by looking back from its {@code ==} or {@code ::}. */
final class Heads {
    private final Lexemes lexemes;
    private final Deque<Integer> parentheses = new ArrayDeque<>();
    private final Deque<Integer> brackets = new ArrayDeque<>();
    /** The index of the partner of the closing bracket seen last. */
    private int lastOpener;

    Heads(Lexemes lexemes) {
        this.lexemes = lexemes;
    }

    void mark() {
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            if (lexeme.kind == Token.Kind.KEYWORD && isFieldName(i)) {
                lexeme.kind = Token.Kind.IDENTIFIER;
                lexeme.terminal = Terminal.ID;
                lexeme.operator = null;
            }
            switch (lexeme.terminal) {
                case OPEN_PARENTHESIS -> parentheses.push(i);
                case OPEN_BRACKET -> brackets.push(i);
                case CLOSE_PARENTHESIS -> lastOpener = parentheses.isEmpty() ? -1 : parentheses.pop();
                case CLOSE_BRACKET, BRACKET_SUBSCRIPT -> lastOpener = brackets.isEmpty() ? -1 : brackets.pop();
                case DEFINED_AS -> markDefinition(i - 1);
                case DOUBLE_COLON -> markName(
                        lexemes.terminal(i - 1) == Terminal.CLOSE_PARENTHESIS ? lastOpener - 1 : i - 1, Terminal.LABEL);
                default -> { }
            }
        }
    }

    /** A reserved word may name a field. */
    private boolean isFieldName(int index) {
        Terminal before = lexemes.terminal(index - 1);
        Terminal after = lexemes.terminal(index + 1);
        return before == Terminal.DOT && !lexemes.get(index).isFirstOnLine
                || (before == Terminal.OPEN_BRACKET || before == Terminal.COMMA)
                        && (after == Terminal.MAPS_TO || after == Terminal.COLON);
    }

    private void markDefinition(int last) {
        switch (lexemes.terminal(last)) {
            case CLOSE_PARENTHESIS, CLOSE_BRACKET -> markName(lastOpener - 1, Terminal.DEFINED_NAME);
            case POSTFIX -> markName(last - 1, Terminal.DEFINED_NAME);
            case ID -> {
                Operator operator = lexemes.get(last - 1).operator;
                if (operator != null && operator.fixity() == Operator.Fixity.PREFIX && mayStart(last - 1, last)) {
                    lexemes.get(last - 1).terminal = Terminal.DEFINED_PREFIX;
                } else {
                    boolean isInfix = operator != null && operator.fixity() == Operator.Fixity.INFIX
                            && lexemes.terminal(last - 2) == Terminal.ID && mayStart(last - 2, last);
                    markName(isInfix ? last - 2 : last, Terminal.DEFINED_NAME);
                }
            }
            default -> { }
        }
    }

    /** Tells {@code a + b ==} from an unfinished {@code a +} before the definition of {@code b}. */
    private boolean mayStart(int first, int last) {
        Terminal before = lexemes.terminal(first - 1);
        return switch (before) {
            case END, SEPARATOR, END_LINE, LET, LOCAL, DEFINE, STEP, QED, OBVIOUS, OMITTED -> true;
            default -> before.endsOperand() || lexemes.get(first).isFirstOnLine && !lexemes.get(last).isFirstOnLine;
        };
    }

    private void markName(int index, Terminal role) {
        if (lexemes.terminal(index) == Terminal.ID) {
            lexemes.get(index).terminal = role;
        }
    }
}
