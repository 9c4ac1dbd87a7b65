package org.primed.checker.internal.program;

import java.util.List;
import java.util.function.Predicate;
import org.primed.checker.Action;
import org.primed.checker.internal.evaluate.Bindings;
import org.primed.checker.internal.evaluate.Evaluator;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.machine.Program;
import org.primed.checker.internal.runtime.Context;
import org.primed.checker.internal.value.Exchange;
import org.primed.checker.internal.value.Val;

/** Runs Init or Next in the evaluator, which can tell the action and its arguments for each state. */
public final class Stepper {
    private final Workspace workspace;
    private final Context context;
    private final Evaluator evaluator;
    private final List<Program.Named> actions;

    public Stepper(Workspace workspace, Context context, Evaluator evaluator) {
        this.workspace = workspace;
        this.context = context;
        this.evaluator = evaluator;
        this.actions = workspace.lowering.actions();
    }

    /** Offers each solution until the visitor returns true. The row is lent. */
    public void visit(Expr generate, Val[] state, Predicate<Val[]> visitor) {
        context.begin(state, new Val[workspace.lowering.variables().size()]);
        evaluator.run(((Expr.Generate) generate).action(), Bindings.NONE,
                () -> visitor.test(context.requireComplete(context.next)));
    }

    /** The action of the solution that is being offered. */
    public Action action() {
        Program.Named named = actions.get(context.action);
        Val[] arguments = evaluator.actionArguments().toArray(new Val[0]);
        return new Action(named.name(), Exchange.exportAll(arguments), named.range());
    }
}
