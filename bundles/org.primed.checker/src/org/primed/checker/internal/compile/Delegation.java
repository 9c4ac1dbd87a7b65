package org.primed.checker.internal.compile;

import java.util.List;
import org.primed.checker.internal.evaluate.Bindings;
import org.primed.checker.internal.evaluate.Evaluator;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.form.Step;
import org.primed.checker.internal.runtime.Context;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.Val;

/** A node that compiled code leaves to the evaluator, with the locals that it is given values for. */
public record Delegation(Node node, List<Local> locals) {
    public Val evaluate(Context context, Val[] values) {
        return new Evaluator(context).evaluate((Expr) node, Bindings.NONE.with(locals, values));
    }

    /** Applies {@code then} for each solution until it gives TRUE, and returns whether it did. */
    public boolean run(Context context, Val[] values, Closure then) {
        return new Evaluator(context).run((Step) node, Bindings.NONE.with(locals, values), then::test);
    }
}
