package org.primed.checker.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.primed.checker.internal.evaluate.Bindings;
import org.primed.checker.internal.evaluate.Evaluator;
import org.primed.checker.internal.lower.Temporal;
import org.primed.checker.internal.lower.TemporalLowering;
import org.primed.checker.internal.value.Val;
import org.primed.language.term.Symbol.Definition;

/** Takes temporal formulas apart. */
final class Conjuncts {
    private Conjuncts() {
    }

    static Temporal open(Workspace workspace, Definition formula) {
        var evaluator = new Evaluator(new Surroundings(workspace, null).context);
        return new TemporalLowering(workspace.lowering, (expr, locals, values) ->
                evaluator.evaluate(expr, Bindings.NONE.with(locals, values.toArray(new Val[0])))).lower(formula);
    }

    static List<Temporal> of(Temporal formula) {
        var conjuncts = new ArrayList<Temporal>();
        if (formula instanceof Temporal.Junction junction && junction.all()) {
            junction.operands().forEach(operand -> conjuncts.addAll(of(operand)));
        } else {
            conjuncts.add(formula);
        }
        return conjuncts;
    }
}
