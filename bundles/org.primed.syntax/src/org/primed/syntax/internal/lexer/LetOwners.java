package org.primed.syntax.internal.lexer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** Says which LET each definition belongs to, so that a LET without its IN does not swallow the rest of a module. */
final class LetOwners {
    private LetOwners() {
    }

    static void mark(Lexemes lexemes) {
        Set<Lexeme> closed = pair(lexemes);
        Deque<Lexeme> open = new ArrayDeque<>();
        int unitColumn = 0;
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            if (lexeme.terminal == Terminal.LET) {
                open.push(lexeme);
            } else if (lexeme.terminal == Terminal.IN) {
                open.poll();
            } else if (endsAnyLet(lexeme)) {
                open.clear();
            } else if (lexeme.terminal.startsLocalUnit()) {
                while (lexeme.column <= unitColumn && !open.isEmpty() && !closed.contains(open.peek())) {
                    open.pop();
                }
                lexeme.let = open.peek();
                unitColumn = open.isEmpty() && lexeme.isFirstOnLine ? lexeme.column : unitColumn;
            }
        }
    }

    /** Links each IN to its LET, and returns the LETs that have one. */
    private static Set<Lexeme> pair(Lexemes lexemes) {
        Set<Lexeme> closed = new HashSet<>();
        Deque<Lexeme> open = new ArrayDeque<>();
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            if (lexeme.terminal == Terminal.LET) {
                open.push(lexeme);
            } else if (lexeme.terminal == Terminal.IN && !open.isEmpty()) {
                lexeme.let = open.peek();
                closed.add(open.pop());
            } else if (endsAnyLet(lexeme)) {
                open.clear();
            }
        }
        return closed;
    }

    private static boolean endsAnyLet(Lexeme lexeme) {
        return lexeme.terminal.endsAnyUnit() || lexeme.terminal == Terminal.STEP;
    }
}
