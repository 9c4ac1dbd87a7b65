package org.primed.syntax.internal.parser;

import org.jspecify.annotations.Nullable;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Lexemes;
import org.primed.syntax.internal.lexer.Terminal;

/** Where parsing goes on after an error: at the next item, definition, step or unit of a scope that is open. */
record Resumption(int position, Scope scope) {
    static Resumption find(Lexemes lexemes, int from, Scope innermost) {
        int leftmost = Integer.MAX_VALUE;
        for (int i = from;; i++) {
            Lexeme lexeme = lexemes.get(i);
            Scope owner = lexeme.terminal == Terminal.STEP || lexeme.terminal.startsProof()
                    ? ownerOfProofPart(lexeme, lexemes.get(i - 1), innermost.statements)
                    : ownerInExpression(lexeme, leftmost, innermost);
            if (owner != null) {
                return new Resumption(i, owner);
            }
            if (lexeme.terminal.mayFollowUnit() && startsUnit(lexemes, i, units(innermost))) {
                return new Resumption(i, units(innermost));
            }
            leftmost = Math.min(leftmost, lexeme.column);
        }
    }

    static Resumption atUnit(Lexemes lexemes, int from, Scope innermost) {
        Scope units = units(innermost);
        int next = Math.min(from, lexemes.size());
        while (!startsUnit(lexemes, next, units)) {
            next++;
        }
        return new Resumption(next, units);
    }

    static Resumption atEnd(Lexemes lexemes, Scope innermost) {
        Scope outermost = innermost;
        while (outermost.outer != null) {
            outermost = outermost.outer;
        }
        return new Resumption(lexemes.size(), outermost);
    }

    /** {@code leftmost} is the least column skipped so far: a list that reaches it has ended. */
    private static @Nullable Scope ownerInExpression(Lexeme lexeme, int leftmost, Scope innermost) {
        if (!lexeme.isFirstOnLine && lexeme.terminal != Terminal.IN) {
            return null;
        }
        for (Scope scope = innermost; scope != null && scope != innermost.statements; scope = scope.outer) {
            int margin = scope.list == null ? -1 : scope.list.opener.column;
            boolean continues = scope.kind == Scope.Kind.LIST ? scope.isBullet(lexeme)
                    : lexeme.let == scope.opener && lexeme.column > margin;
            if (continues && leftmost > margin) {
                return scope;
            }
        }
        return null;
    }

    private static @Nullable Scope ownerOfProofPart(Lexeme lexeme, Lexeme previous, Scope statements) {
        boolean isStep = lexeme.terminal == Terminal.STEP;
        if (statements.awaitsProof && (!isStep || statements.roleOfStep(lexeme, previous) == Terminal.PROOF_BEGIN)) {
            return statements;
        }
        for (Scope scope = statements; isStep && scope != null && scope.kind == Scope.Kind.PROOF; scope = scope.outer) {
            if (scope.roleOfStep(lexeme, previous) == Terminal.STEP) {
                return scope;
            }
        }
        return null;
    }

    /** Inside a theorem, most words that start a unit may also be part of a step, so the column decides. */
    private static boolean startsUnit(Lexemes lexemes, int index, Scope units) {
        Lexeme lexeme = lexemes.get(index);
        if (lexeme.terminal.endsAnyUnit()) {
            return true;
        }
        return lexeme.terminal.mayFollowUnit() && lexeme.isFirstOnLine && lexeme.let == null
                && (lexeme.column <= units.element.column || units.element.terminal != Terminal.THEOREM
                        && lexemes.terminal(index - 1) != Terminal.DEFINED_AS);
    }

    private static Scope units(Scope innermost) {
        Scope scope = innermost;
        while (scope.kind != Scope.Kind.UNITS && scope.outer != null) {
            scope = scope.outer;
        }
        return scope;
    }
}
