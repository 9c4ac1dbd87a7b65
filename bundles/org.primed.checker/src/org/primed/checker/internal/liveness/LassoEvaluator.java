package org.primed.checker.internal.liveness;

import java.util.Arrays;
import java.util.List;
import org.primed.checker.internal.machine.Liveness;
import org.primed.checker.internal.machine.Liveness.Formula;

/**
 * Evaluates temporal formulas on one lasso by their definition. It shares nothing with the tableau and the cycle
 * search, so that it can vouch for what they find.
 */
public final class LassoEvaluator {
    private final Liveness liveness;
    private final LabelLayout layout;
    private final List<long[]> labels;
    private final int loopStart;

    /** {@code labels} are those of the steps in order; the last leads back to position {@code loopStart}. */
    public LassoEvaluator(Liveness liveness, List<long[]> labels, int loopStart) {
        this.liveness = liveness;
        this.layout = new LabelLayout(liveness);
        this.labels = labels;
        this.loopStart = loopStart;
    }

    /** Whether the lasso satisfies the assumptions and not the property. */
    public boolean refutes(Liveness.Property property) {
        return junction(liveness.assumptions(), true)[0] && !truth(property.formula())[0];
    }

    /** Whether the formula holds from each position. */
    private boolean[] truth(Formula formula) {
        return switch (formula) {
            case Formula.InState state -> bit(state.predicate());
            case Formula.OnStep step -> bit(layout.stepBit(step.predicate()));
            case Formula.Fair fair -> fairness(fair);
            case Formula.Not not -> negate(truth(not.operand()));
            case Formula.And and -> junction(and.operands(), true);
            case Formula.Or or -> junction(or.operands(), false);
            case Formula.Always always -> negate(eventually(negate(truth(always.operand()))));
            case Formula.Eventually eventually -> eventually(truth(eventually.operand()));
        };
    }

    private boolean[] fairness(Formula.Fair fair) {
        boolean[] enabled = bit(fair.enabled());
        boolean due = fair.strong() ? recurs(enabled) : !recurs(negate(enabled));
        return everywhere(!due || recurs(bit(layout.stepBit(fair.taken()))));
    }

    private boolean[] junction(List<Formula> operands, boolean all) {
        boolean[] result = everywhere(all);
        for (Formula operand : operands) {
            boolean[] truth = truth(operand);
            for (int i = 0; i < result.length; i++) {
                result[i] = all ? result[i] && truth[i] : result[i] || truth[i];
            }
        }
        return result;
    }

    private boolean[] eventually(boolean[] truth) {
        boolean ahead = recurs(truth);
        for (int i = truth.length - 1; i >= 0; i--) {
            ahead |= truth[i];
            truth[i] = ahead;
        }
        return truth;
    }

    private boolean recurs(boolean[] truth) {
        for (int i = loopStart; i < truth.length; i++) {
            if (truth[i]) {
                return true;
            }
        }
        return false;
    }

    private static boolean[] negate(boolean[] truth) {
        for (int i = 0; i < truth.length; i++) {
            truth[i] = !truth[i];
        }
        return truth;
    }

    private boolean[] bit(int bit) {
        boolean[] truth = new boolean[labels.size()];
        for (int i = 0; i < truth.length; i++) {
            truth[i] = LabelLayout.isSet(labels.get(i), bit);
        }
        return truth;
    }

    private boolean[] everywhere(boolean value) {
        boolean[] truth = new boolean[labels.size()];
        Arrays.fill(truth, value);
        return truth;
    }
}
