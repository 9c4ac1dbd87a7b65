package org.primed.checker.internal.program;

import java.util.function.Consumer;
import org.primed.checker.internal.machine.Walk;
import org.primed.checker.internal.runtime.Context;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.Val;

/** The argument of a TLCDefer, with the states that it was met in. It is evaluated if its step is the one chosen. */
final class Deferred implements Consumer<Val[]> {
    private final Surroundings surroundings;
    private final Walk walk;
    private final Formula formula;
    private final Closure expression;
    private final Val[] state;
    private final Val[] next;
    private final boolean oneStepAhead;
    private final boolean inAction;
    private final int action;

    Deferred(Surroundings surroundings, Walk walk, Formula formula, Closure expression) {
        Context context = surroundings.context;
        this.surroundings = surroundings;
        this.walk = walk;
        this.formula = formula;
        this.expression = expression;
        this.oneStepAhead = surroundings.oneStepAhead;
        this.inAction = context.sink != null;
        this.state = context.state;
        this.next = inAction ? context.next.clone() : context.next;
        this.action = context.action;
    }

    @Override
    public void accept(Val[] chosen) {
        if (inAction ? mayHaveLedTo(chosen) : chosen == (oneStepAhead ? state : next)) {
            surroundings.oneStepAhead = oneStepAhead;
            surroundings.context.action = action;
            surroundings.context.begin(state, inAction ? chosen : next);
            try {
                expression.apply();
            } catch (EvalError error) {
                throw new FormulaFailure(formula, error, state.clone(), next.clone());
            }
        }
    }

    /** An action has assigned only some of the variables when it defers. */
    private boolean mayHaveLedTo(Val[] chosen) {
        for (int i = 0; i < chosen.length; i++) {
            if (next[i] != null && !next[i].equals(chosen[i])) {
                return false;
            }
        }
        return action == walk.drawnAction();
    }
}
