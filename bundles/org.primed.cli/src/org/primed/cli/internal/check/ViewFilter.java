package org.primed.cli.internal.check;

import java.util.List;
import org.primed.checker.CheckEvent;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.language.term.Symbol.Definition;

/** For {@code -view}: puts the view's value in place of each state that is shown. */
record ViewFilter(Definition view, Inspector inspector) {
    CheckEvent apply(CheckEvent event) {
        return switch (event) {
            case CheckEvent.Violated(Violation violation) -> new CheckEvent.Violated(new Violation(violation.kind(),
                    violation.subject(), violation.message(), violation.places(), viewed(violation.trace())));
            case CheckEvent.StateFound found ->
                new CheckEvent.StateFound(found.id(), viewed(found.state()), found.initial());
            default -> event;
        };
    }

    private Trace viewed(Trace trace) {
        return new Trace(trace.steps().stream()
                .map(step -> new Trace.Step(step.action(), step.state(), viewed(step.state()))).toList(),
                trace.ending());
    }

    private State viewed(State state) {
        try {
            return new State(List.of(view.name()), List.of(inspector.evaluate(Run.use(view), state, null)));
        } catch (EvaluationException viewIsTheError) {
            return state;
        }
    }
}
