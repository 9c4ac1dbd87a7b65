package org.primed.checker.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Action;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.internal.evaluate.Bindings;
import org.primed.checker.internal.evaluate.Evaluator;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.Exchange;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Functions;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/** Turns a path of states into a trace: finds each step's action, and applies the ALIAS. */
final class TraceDescriber {
    private final ModelProgram program;
    private final Consumer<String> warnings;
    private final Surroundings surroundings;
    private final Evaluator evaluator;
    private final Stepper stepper;
    private boolean warned;

    TraceDescriber(ModelProgram program, Consumer<String> warnings) {
        this.program = program;
        this.warnings = warnings;
        this.surroundings = new Surroundings(program.workspace, null);
        this.evaluator = program.code.evaluator(surroundings.context);
        this.stepper = new Stepper(program.workspace, surroundings.context, evaluator);
    }

    Trace describe(List<Val[]> states, int loopIndex) {
        int last = states.size() - 1;
        Action loop = loopIndex < 0 || loopIndex == last ? null : actionAfter(states, states.get(loopIndex), null);
        var steps = new ArrayList<Trace.Step>();
        Action entering = null;
        for (int i = 0; i <= last; i++) {
            List<Val[]> path = states.subList(0, i + 1);
            Val[] following = states.get(i < last ? i + 1 : loopIndex < 0 ? last : loopIndex);
            Action leaving = i < last ? actionAfter(path, following, null) : loop;
            State state = program.export(states.get(i));
            Action into = entering;
            surroundings.steps = next -> next ? leaving : into != null ? into : surroundings.actionWithoutArguments(0);
            steps.add(new Trace.Step(entering, state, aliasOf(path, following, state)));
            entering = leaving;
        }
        return new Trace(steps, loop != null ? new Trace.Ending.Loop(loopIndex, loop)
                : loopIndex < 0 ? new Trace.Ending.Open() : new Trace.Ending.Stuttering());
    }

    /** The first step from the path's end to a state; of the {@code known} action, if one is given. */
    Action actionAfter(List<Val[]> path, Val[] target, @Nullable Action known) {
        // Stays so where a step cannot be taken again, as when it was drawn at random.
        Action[] found = {known != null ? known : new Action(program.next.name(), List.of(), program.next.range())};
        enter(path, true);
        surroundings.steps = null;
        try {
            stepper.visit(program.code.body(program.next), path.getLast(), row -> {
                boolean match = Arrays.equals(row, target)
                        && (known == null || stepper.action().range().equals(known.range()));
                if (match) {
                    found[0] = stepper.action();
                }
                return match;
            });
        } catch (EvalError | StackOverflowError | CancellationException notRepeatable) {
            return found[0];
        }
        return found[0];
    }

    private State aliasOf(List<Val[]> path, Val[] following, State plain) {
        Expr alias = program.plan.alias;
        if (alias == null) {
            return plain;
        }
        enter(path, false);
        surroundings.context.begin(path.getLast(), following);
        try {
            FunVal record = Functions.table(evaluator.evaluate(alias, Bindings.NONE));
            return new State(Arrays.stream(record.domain.elements).map(Values::string).toList(),
                    Exchange.exportAll(record.values));
        } catch (EvalError | StackOverflowError | CancellationException failure) {
            if (!warned) {
                warned = true;
                warnings.accept("The ALIAS gives no record in state " + path.size()
                        + ", so the state is shown as it is."
                        + (failure instanceof EvalError ? " " + failure.getMessage() : ""));
            }
            return plain;
        }
    }

    private void enter(List<Val[]> path, boolean replaying) {
        surroundings.path = path;
        surroundings.replaying = replaying;
        surroundings.random = null;
    }
}
