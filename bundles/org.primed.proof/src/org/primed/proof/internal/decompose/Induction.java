package org.primed.proof.internal.decompose;

import java.util.List;
import java.util.Objects;
import org.primed.proof.Row;
import org.primed.proof.Rule;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.formula.Core;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Splits;
import org.primed.proof.internal.formula.Unfolder;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/** Splits the {@code [Next]_vars} that an obligation assumes into its actions, by the moves that a user would make. */
public final class Induction {
    /** Beyond this many cases nothing more is opened. */
    private static final int MAX_CASES = 500;

    private final Unfolder unfolder;
    private final Moves moves;

    public Induction(Context context) {
        this.unfolder = context.unfolder();
        this.moves = new Moves(context);
    }

    /** The result has no cases if the step itself assumes no such formula. */
    public Sequent byActions(Sequent start) {
        Sequent sequent = start;
        while (indexOfStep(sequent) < 0 && moves.forGoal(sequent) instanceof Rule rule) {
            sequent = moves.apply(sequent, Row.Kind.GOAL, 0, rule);
        }
        int index = indexOfStep(sequent);
        while (index >= 0 && !isStep(formulaAt(sequent, index))) {
            sequent = moves.apply(sequent, Row.Kind.GIVEN, index, Rule.CONJUNCTION);
            index = indexOfStep(sequent);
        }
        if (index < 0) {
            return start;
        }
        sequent = moves.apply(sequent, Row.Kind.GIVEN, index, Rule.DISJUNCTION);
        boolean isNext = true;
        for (int i = 0; i < sequent.leaves().size() && sequent.leaves().size() < MAX_CASES; isNext = false) {
            Formula action = sequent.leaves().get(i).formula();
            Core core = unfolder.unfold(action);
            if (isChoice(core) && (isNext || !core.isOpened() || choosesAmongActions(core))) {
                sequent = moves.apply(sequent, Row.Kind.CASE, i, Objects.requireNonNull(moves.forCase(action)));
            } else {
                i++;
            }
        }
        return sequent;
    }

    private int indexOfStep(Sequent sequent) {
        for (int i = sequent.assumptions().size() - 1; i >= 0; i--) {
            Sequent.Assumption assumption = sequent.assumptions().get(i);
            if (assumption.origin() != Sequent.Origin.CONTEXT && assumption.formula() instanceof Formula formula
                    && holdsStep(formula)) {
                return i;
            }
        }
        return -1;
    }

    private boolean holdsStep(Formula formula) {
        Core core = unfolder.unwrap(formula);
        return isStep(formula) || core.operator() == Operator.AND && core.operands().stream().anyMatch(this::holdsStep);
    }

    private boolean isStep(Formula formula) {
        return unfolder.unwrap(formula).syntax() instanceof Expr.Subscripted step && !step.isAngle();
    }

    /** A definition that spells out its disjuncts is one action. One that names others is a choice among them. */
    private boolean choosesAmongActions(Core core) {
        List<Formula> parts = core.syntax() instanceof Expr.Quantified exists ? List.of(core.part(exists.body()))
                : core.operands();
        return parts.stream().anyMatch(part -> unfolder.isNamed(part)
                || isChoice(unfolder.unwrap(part)) && choosesAmongActions(unfolder.unwrap(part)));
    }

    private static boolean isChoice(Core core) {
        return core.operator() == Operator.OR || Splits.isQuantified(core, Expr.Quantifier.EXISTS);
    }

    private static Formula formulaAt(Sequent sequent, int index) {
        return Objects.requireNonNull(sequent.assumptions().get(index).formula());
    }
}
