package org.primed.syntax.internal.parser;

import org.jspecify.annotations.Nullable;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Lexemes;
import org.primed.syntax.internal.lexer.Terminal;
import org.primed.syntax.tree.Operator;

/** Puts the parser's errors in the user's terms. {@code at} is the index of the lexeme that the parser stopped at. */
final class ErrorText {
    private static final String EXPRESSION = "an expression";
    private static final String NAME = "a name";

    private final Lexemes lexemes;
    private final Problems problems;
    private final Source source;
    private final Slips slips;

    ErrorText(Lexemes lexemes, Problems problems) {
        this.lexemes = lexemes;
        this.problems = problems;
        source = problems.source();
        slips = new Slips(lexemes, problems);
    }

    void mismatch(Terminal wanted, int at, Terminal offered, Scope scope) {
        if (wanted == Terminal.END_LINE) {
            missingEndLine();
        } else if (wanted == Terminal.END) {
            stray(at, offered, scope);
        } else {
            expected(switch (wanted) {
                case ID -> NAME;
                case SEPARATOR -> "four dashes or more";
                default -> "`" + wanted.symbol() + "`";
            }, wanted, at, offered, scope);
        }
    }

    void noAlternative(String rule, int at, Terminal offered, Scope scope) {
        String what = switch (rule) {
            case "Angles" -> "`>>`";
            case "Brackets" -> "`|->`, `->`, `EXCEPT` or `]_`";
            case "Bound", "Declaration", "Substitution", "Selector" -> NAME;
            case "Definition", "Define" -> lexemes.terminal(at - 1) == Terminal.DEFINED_AS ? EXPRESSION
                    : lexemes.terminal(at - 1) == Terminal.LOCAL ? "a definition or `INSTANCE`" : "a definition";
            case "Field" -> "`|->` or `:`";
            case "Proof" -> "`BY`, `OBVIOUS`, `OMITTED` or a step of a deeper level";
            case "Sequent" -> "`PROVE`";
            case "StepBody" -> "a statement or `QED`";
            case "Subscript" -> "a subscript, such as a name or a tuple";
            case "Update" -> "`[` or `.`";
            default -> EXPRESSION;
        };
        Terminal closer = rule.equals("Angles") ? Terminal.CLOSE_ANGLE
                : rule.equals("Brackets") ? Terminal.BRACKET_SUBSCRIPT : Terminal.END;
        expected(what, closer, at, offered, scope);
    }

    /** Reports a lexeme that follows something complete. */
    void stray(int at, Terminal offered, Scope scope) {
        Lexeme found = lexemes.get(at);
        Lexeme previous = lexemes.get(at - 1);
        Terminal opener = Pairs.openerOf(found.terminal);
        if (isExplained(at) || at == shortEndLine()
                || scope.kind != Scope.Kind.LIST && slips.reportSingleEquals(at, scope)
                || found.terminal == Terminal.DEFINED_AS && slips.reportDoubleEquals(at)) {
            return;
        }
        if (found.terminal == Terminal.ID && scope.kind == Scope.Kind.UNITS && found.isFirstOnLine
                && found.column <= scope.element.column) {
            report(Problems.Kind.SYNTAX, found, "Expected a definition, which has the form `" + found.text
                    + " == ...` or `" + found.text + "(x) == ...`");
        } else if (found.terminal.startsOperand() && lexemes.terminal(at - 1).endsOperand()) {
            report(Problems.Kind.SYNTAX, found, quote(found) + " cannot follow " + quote(previous)
                    + "; an operator or a comma may be missing");
        } else if (scope.kind == Scope.Kind.LET) {
            expected(previous == scope.opener ? "a definition" : "`IN`", Terminal.IN, at, offered, scope);
        } else if (found.terminal == Terminal.STEP) {
            report(Problems.Kind.PROOF_STRUCTURE, found, "Step " + quote(found) + " belongs to no proof that is open"
                    + (scope.kind == Scope.Kind.PROOF ? "; the steps here have level " + scope.level : ""));
        } else if (found.terminal.startsProof()) {
            report(Problems.Kind.PROOF_STRUCTURE, found,
                    quote(found) + " follows no theorem or step that needs a proof");
        } else if (opener != null) {
            report(Problems.Kind.SYNTAX, found, quote(found) + " has no `" + opener.symbol() + "` to go with");
        } else {
            report(Problems.Kind.SYNTAX, found, quote(found) + " cannot stand here");
        }
    }

    void missingQed(Scope proof) {
        report(Problems.Kind.PROOF_STRUCTURE, proof.opener, "The proof that starts here needs a last step `<"
                + proof.level + "> QED`");
    }

    private void expected(String what, Terminal closer, int at, Terminal offered, Scope scope) {
        if (isExplained(at) || !what.equals(NAME) && slips.reportDoubleEquals(at)) {
            return;
        }
        Lexeme found = lexemes.get(at);
        Lexeme previous = lexemes.get(at - 1);
        Lexeme opener = Pairs.findOpener(lexemes, at, closer);
        boolean isOutsideItem = offered == Terminal.LIST_END || offered == Terminal.BULLET;
        boolean isPastEnd = found.terminal.endsAnyUnit()
                || found.isFirstOnLine && (found.terminal.mayFollowUnit() || found.terminal == Terminal.STEP);
        if (offered == Terminal.LIST_END && scope.list != null && !isPastEnd && found.terminal != Terminal.INFIX) {
            report(Problems.Kind.INDENTATION, found, quote(found) + " must stand to the right of the bullet on line "
                    + source.line(scope.list.element.start) + ", whose item is not finished");
        } else if (opener != null && (isPastEnd || isOutsideItem)) {
            report(Problems.Kind.SYNTAX, opener, "This " + quote(opener) + " has no " + what
                    + (isPastEnd ? "" : " within its item of the bulleted list"));
        } else if ((isPastEnd || isOutsideItem) && at > 0) {
            report(Problems.Kind.SYNTAX, previous, "Expected " + what + " after " + quote(previous)
                    + (found.terminal == Terminal.LIST_BEGIN && isOutsideItem && mayIntroduceList(previous)
                            ? "; a list inside an item must stand to the right of the item's bullet" : ""));
        } else if (what.equals(NAME) && found.kind == Token.Kind.KEYWORD) {
            report(Problems.Kind.SYNTAX, found, quote(found) + " is a reserved word, and cannot be a name");
        } else {
            report(Problems.Kind.SYNTAX, found, "Expected " + what + purpose(opener) + ", but found " + quote(found));
        }
    }

    private static boolean mayIntroduceList(Lexeme lexeme) {
        return lexeme.operator == null || lexeme.operator == Operator.IMPLIES;
    }

    private String purpose(@Nullable Lexeme opener) {
        return opener == null ? "" : " for the " + quote(opener) + " on line " + source.line(opener.start);
    }

    private void missingEndLine() {
        Lexeme last = lexemes.get(lexemes.size() - 1);
        if (last.kind != Token.Kind.BLOCK_COMMENT) {
            int start = shortEndLine() < 0 ? last.end : lexemes.get(shortEndLine()).start;
            problems.error(Problems.Kind.MISSING_END_LINE, start, last.end,
                    "The module has no end line; close it with `====` (four equals signs or more)");
        }
    }

    /** The index of a last line {@code ==} or {@code ===} in a module, or -1. */
    private int shortEndLine() {
        int index = lexemes.size() - (lexemes.terminal(lexemes.size() - 1) == Terminal.EQUALS ? 2 : 1);
        boolean isShort = lexemes.terminal(index) == Terminal.DEFINED_AS && lexemes.get(index).isFirstOnLine;
        return isShort && lexemes.terminal(0) == Terminal.MODULE_BEGIN ? index : -1;
    }

    /** Whether the cause has been reported by the lexer, or now as a common slip, or there is no room left. */
    private boolean isExplained(int at) {
        return problems.isFull() || lexemes.terminal(at) == Terminal.INVALID || slips.reportSymbol(at);
    }

    private void report(Problems.Kind kind, Lexeme place, String message) {
        problems.error(kind, place.start, place.end, message);
    }

    private String quote(Lexeme lexeme) {
        return Quotes.of(lexeme, source);
    }
}
