package org.primed.syntax.internal.parser;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Lexemes;
import org.primed.syntax.internal.lexer.Terminal;

/**
 * Feeds the parser, and inserts the tokens that begin and end bulleted lists and proofs. A list ends by column and a
 * proof by level, and either also ends where the parser can take no more of it, as before a closing bracket.
 *
 * <p>After an error it skips to a place where some open scope can go on, and offers nothing until the parser, leaving
 * its nodes unfinished, has come back to that scope's next boundary.
 */
final class TokenSource {
    private final Lexemes lexemes;
    private final Problems problems;
    private final ErrorText errorText;
    private Scope scope;
    private int position;
    private int consumedEnd;
    private int errorCount;
    private Terminal offered;
    private @Nullable Lexeme matched;
    private @Nullable Scope resumeIn;

    TokenSource(Lexemes lexemes, Problems problems) {
        this.lexemes = lexemes;
        this.problems = problems;
        errorText = new ErrorText(lexemes, problems);
        scope = new Scope(Scope.Kind.UNITS, null, lexemes.get(0));
        consumedEnd = lexemes.range().start();
        offered = findOffer();
    }

    Terminal offered() {
        return offered;
    }

    /** The lexeme that the parser asked for last, or null if it was not there. */
    @Nullable Lexeme matched() {
        return matched;
    }

    Lexeme next() {
        return lexemes.get(position);
    }

    int consumedEnd() {
        return consumedEnd;
    }

    int errorCount() {
        return errorCount;
    }

    boolean isRecovering() {
        return resumeIn != null;
    }

    void consume() {
        Lexeme lexeme = next();
        matched = lexeme;
        if (offered == Terminal.THEOREM || offered == Terminal.STEP) {
            scope.awaitsProof = true;
            lexeme.level = scope.level;
        }
        scope.hasQed |= offered == Terminal.QED;
        moveTo(position + 1);
        offered = findOffer();
    }

    void expect(Terminal wanted) {
        switch (wanted) {
            case BOUNDARY, BEFORE_PROOF -> boundary(wanted == Terminal.BEFORE_PROOF);
            case LIST_BEGIN -> enter(Scope.Kind.LIST, next());
            case LIST_END -> leave();
            case PROOF_BEGIN -> {
                int level = isRecovering() ? scope.level : scope.levelOfInnerProof(next());
                enter(Scope.Kind.PROOF, next());
                scope.level = level;
            }
            case PROOF_END -> {
                if (!scope.hasQed && !isRecovering()) {
                    errorText.missingQed(scope);
                }
                leave();
            }
            case LET, MODULE_BEGIN -> {
                Lexeme opener = next();
                match(wanted);
                enter(wanted == Terminal.LET ? Scope.Kind.LET : Scope.Kind.UNITS, opener);
            }
            case IN, END_LINE -> {
                leave();
                match(wanted);
            }
            default -> match(wanted);
        }
    }

    /** Reports that nothing which a rule of the grammar allows comes next. */
    void noAlternative(String rule) {
        matched = null;
        if (!isRecovering()) {
            errorText.noAlternative(rule, position, offered, scope);
            resume(Resumption.find(lexemes, position, scope));
        }
    }

    /** Reports nesting past the limit, and gives up the unit, or with {@code isFinal}, all the rest. */
    void tooDeep(boolean isFinal) {
        if (!isRecovering()) {
            problems.error(Problems.Kind.LIMIT, next().start, next().end, Nesting.MESSAGE);
            resume(isFinal ? Resumption.atEnd(lexemes, scope) : Resumption.atUnit(lexemes, position + 1, scope));
        }
    }

    private void match(Terminal wanted) {
        if (offered == wanted && wanted != Terminal.END) {
            consume();
            return;
        }
        matched = null;
        if (offered != wanted && !isRecovering()) {
            errorText.mismatch(wanted, position, offered, scope);
            resume(Resumption.find(lexemes, position, scope));
        }
    }

    private void boundary(boolean isBeforeProof) {
        boolean fits = scope.mayEndElementBefore(offered) || isBeforeProof && offered.startsProof();
        if (!isRecovering() && !fits) {
            errorText.stray(position, offered, scope);
            resume(Resumption.find(lexemes, position, scope));
        }
        if (resumeIn != null && resumeIn.depth >= scope.depth) {
            resumeIn = null;
            offered = findOffer();
        }
        scope.awaitsProof = false;
        if (!isBeforeProof) {
            scope.element = next();
        }
    }

    private void resume(Resumption resumption) {
        errorCount++;
        moveTo(resumption.position());
        resumeIn = resumption.scope();
        offered = findOffer();
    }

    private void moveTo(int target) {
        if (target > position) {
            consumedEnd = lexemes.get(target - 1).end;
            position = target;
        }
    }

    private void enter(Scope.Kind kind, Lexeme opener) {
        scope = new Scope(kind, scope, opener);
        offered = findOffer();
    }

    private void leave() {
        scope = Objects.requireNonNull(scope.outer);
        offered = findOffer();
    }

    private Terminal findOffer() {
        if (isRecovering()) {
            return Terminal.INVALID;
        }
        Lexeme next = next();
        Scope list = scope.list;
        if (list != null) {
            if (next.isFirstOnLine && (next.followsTab || list.opener.followsTab)) {
                TabCheck.compare(list, next, problems);
            }
            if (next.column <= list.opener.column) {
                return list.isBullet(next) ? Terminal.BULLET : Terminal.LIST_END;
            }
        }
        if (next.terminal == Terminal.STEP) {
            return scope.roleOfStep(next, lexemes.get(position - 1));
        }
        boolean isPastLet = scope.kind == Scope.Kind.LET && next.terminal.startsLocalUnit() && next.let == null;
        return isPastLet ? Terminal.END : next.terminal;
    }
}
