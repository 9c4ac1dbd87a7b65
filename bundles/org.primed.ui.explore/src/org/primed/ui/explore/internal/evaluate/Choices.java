package org.primed.ui.explore.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Value;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.ResolvedModel;

/** The steps that can be taken from a state, and a sentence about them and about the invariants that fail there. */
public record Choices(List<Trace.Step> steps, String description) {
    private static final int LIMIT = 1000;

    /** With no state, the choices are the initial states. */
    public static Choices from(@Nullable State state, ResolvedModel model, Inspector inspector)
            throws EvaluationException {
        if (model.behaviour() instanceof ResolvedModel.Behaviour.None) {
            return new Choices(List.of(), "This model has no behaviour to step through.");
        }
        List<Trace.Step> found = state == null ? inspector.initialStates(LIMIT + 1)
                : inspector.successors(state, LIMIT + 1);
        List<Trace.Step> steps = found.stream().limit(LIMIT).distinct().toList();
        String count = (found.size() > LIMIT ? "The first " : "") + steps.size();
        if (state == null) {
            return new Choices(steps, steps.isEmpty() ? "There is no initial state."
                    : count + (steps.size() == 1 ? " initial state." : " initial states."));
        }
        var sentences = new ArrayList<>(List.of(steps.isEmpty() ? "No action is enabled."
                : count + (steps.size() == 1 ? " step is" : " steps are") + " possible."));
        for (Definition invariant : model.invariants()) {
            try {
                if (!inspector.evaluate(invariant.body(), state, null).equals(new Value.Bool(true))) {
                    sentences.add(invariant.name() + " is false here.");
                }
            } catch (EvaluationException e) {
                sentences.add(invariant.name() + " has no value here: " + e.getMessage());
            }
        }
        return new Choices(steps, String.join(" ", sentences));
    }
}
