package org.primed.proof.internal.context;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;
import org.primed.proof.internal.formula.Env;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.text.Sheet;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/**
 * A fact or declaration that holds at a step. {@code step} names the step that gives it, and may be empty.
 * {@code formula} is null where it is no formula, as for an earlier ASSUME ... PROVE step or a NEW without a set.
 */
public record Premise(Kind kind, String step, Range range, List<Symbol> declared, @Nullable Formula formula) {
    /** A HYPOTHESIS is assumed. A CONSEQUENCE has been proved, so the step's truth does not rest on it. */
    public enum Kind { NEW, BOUND, HYPOTHESIS, CONSEQUENCE }

    static Premise of(Kind kind, String step, Expr expr) {
        boolean isFormula = !(Context.unlabelled(expr) instanceof Expr.Sequent);
        return new Premise(kind, step, expr.range(), List.of(), isFormula ? Formula.of(expr) : null);
    }

    /** One that can be cited, but is not a formula. */
    static Premise citable(String step, Range range) {
        return new Premise(Kind.CONSEQUENCE, step, range, List.of(), null);
    }

    static Premise declaring(Kind kind, String step, Range range, List<Symbol> symbols, boolean isTuple,
            @Nullable Expr set) {
        if (set == null || symbols.isEmpty()) {
            return new Premise(kind, step, range, symbols, null);
        }
        List<Formula> names = symbols.stream()
                .<Formula>map(symbol -> new Formula.Call(symbol, null, List.of(), Env.EMPTY)).toList();
        List<Formula> members = isTuple ? List.of(new Formula.Tuple(names)) : names;
        return new Premise(kind, step, range, symbols, Formula.joined(Operator.AND,
                members.stream().map(member -> Formula.of(Operator.IN, member, Formula.of(set))).toList()));
    }

    public boolean isDeclaration() {
        return kind == Kind.NEW || kind == Kind.BOUND;
    }

    public String text() {
        return new Sheet().add(kind == Kind.BOUND ? "NEW " : "").add(Sheet.excerpt(range)).toString();
    }
}
