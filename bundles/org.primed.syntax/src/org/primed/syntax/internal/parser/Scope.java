package org.primed.syntax.internal.parser;

import org.jspecify.annotations.Nullable;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Terminal;

/** A sequence that the parser is inside: of units, of a LET's definitions, of a list's items or of steps. */
final class Scope {
    enum Kind { UNITS, LET, LIST, PROOF }

    private static final int MAX_LEVEL_DIGITS = 9;

    final Kind kind;
    final @Nullable Scope outer;
    final int depth;
    /** The first bullet, the LET or the first step. */
    final Lexeme opener;
    /** The innermost list that is this scope or holds it. */
    final @Nullable Scope list;
    /** The innermost scope of units or steps that is this scope or holds it. */
    final Scope statements;
    /** The first lexeme of the element that is being read. */
    Lexeme element;
    /** Whether a theorem or step has begun, and its proof has not. */
    boolean awaitsProof;
    /** For a proof, its level; -1 outside proofs. */
    int level = -1;
    boolean hasQed;
    boolean isWarnedOfTabs;

    Scope(Kind kind, @Nullable Scope outer, Lexeme opener) {
        this.kind = kind;
        this.outer = outer;
        this.opener = opener;
        element = opener;
        depth = outer == null ? 0 : outer.depth + 1;
        list = kind == Kind.LIST ? this : outer == null ? null : outer.list;
        statements = outer == null || kind == Kind.UNITS || kind == Kind.PROOF ? this : outer.statements;
    }

    /** The level that a step's number states, or -1 for {@code <*>} and {@code <+>}. */
    private static int statedLevel(Lexeme step) {
        String digits = step.text.substring(1, step.text.indexOf('>'));
        if (!Character.isDigit(digits.charAt(0))) {
            return -1;
        }
        return digits.length() > MAX_LEVEL_DIGITS ? Integer.MAX_VALUE / 2 : Integer.parseInt(digits);
    }

    int levelOfInnerProof(Lexeme firstStep) {
        return Math.max(level + 1, statedLevel(firstStep));
    }

    /** For a list: whether a lexeme starts an item. {@code \land} does not continue a list of {@code /\}. */
    boolean isBullet(Lexeme lexeme) {
        return lexeme.column == opener.column && lexeme.operator == opener.operator
                && lexeme.end - lexeme.start > 2 == opener.end - opener.start > 2;
    }

    /** What a step's number is to this scope: one of its steps, the start of a deeper proof, or this proof's end. */
    Terminal roleOfStep(Lexeme step, Lexeme previous) {
        if (step == opener && kind == Kind.PROOF) {
            return Terminal.STEP;
        }
        int stated = statedLevel(step);
        if (kind != Kind.PROOF || stated > level
                || stated < 0 && (step.text.charAt(1) == '+' || previous.terminal == Terminal.PROOF)) {
            return Terminal.PROOF_BEGIN;
        }
        return hasQed || stated >= 0 && stated < level ? Terminal.PROOF_END : Terminal.STEP;
    }

    /** Whether an element of this scope may end before a terminal. */
    boolean mayEndElementBefore(Terminal next) {
        return switch (kind) {
            case UNITS -> next.mayFollowUnit();
            case LET -> next.startsLocalUnit() || next == Terminal.IN;
            case LIST -> !next.startsOperand() && next != Terminal.INVALID;
            case PROOF -> next == Terminal.STEP || next == Terminal.PROOF_END || next.mayFollowUnit();
        };
    }
}
