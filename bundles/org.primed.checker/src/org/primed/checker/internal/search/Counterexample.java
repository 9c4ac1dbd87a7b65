package org.primed.checker.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.checker.internal.liveness.Labeller;
import org.primed.checker.internal.liveness.LassoEvaluator;
import org.primed.checker.internal.machine.Liveness;
import org.primed.checker.internal.machine.Program;
import org.primed.checker.internal.value.Val;

/**
 * A lasso of real states, each a successor of the one before or the same. The last closes the loop: it is the state at
 * {@code loopStart} again, or one that the view identifies with it.
 */
record Counterexample(List<Val[]> states, int loopStart) {
    static Violation unconfirmed(Liveness.Property property) {
        return new Violation(Violation.Kind.PROPERTY_EVALUATION, property.name(), "Temporal property " + property.name()
                + " fails in the graph of states, but the counterexample does not replay as a behaviour of the spec, "
                + "so it is not known whether the property holds. Most likely the VIEW hides something that the "
                + "actions, the fairness or the property depend on.", List.of(property.range()), Trace.EMPTY);
    }

    /** Evaluates the assumptions and the property on the lasso, and shows it only if it is a counterexample. */
    Violation toViolation(Program program, Liveness liveness, Liveness.Property property, Labeller labeller) {
        Counterexample shown = shortened();
        // The two differ only for a formula that can tell stuttering steps, which no trace shows.
        if (!shown.refutes(liveness, property, labeller) && !refutes(liveness, property, labeller)) {
            return unconfirmed(property);
        }
        String caveat = closes() ? "" : " The loop closes only up to the VIEW: its last step leads to a state that "
                + "differs from the loop's first in what the view hides.";
        return new Violation(Violation.Kind.TEMPORAL_PROPERTY, property.name(),
                "Temporal property " + property.name() + " is violated." + caveat, List.of(property.range()),
                shown.trace(program));
    }

    private boolean closes() {
        return Arrays.equals(states.get(loopStart), states.getLast());
    }

    private boolean refutes(Liveness liveness, Liveness.Property property, Labeller labeller) {
        var labels = new ArrayList<long[]>();
        for (int i = 1; i < states.size(); i++) {
            labels.add(labeller.label(states.get(i - 1), states.get(i)));
        }
        return new LassoEvaluator(liveness, labels, loopStart).refutes(property);
    }

    /** The same behaviour without stuttering steps, but for an endless one, and with its loop as early as can be. */
    private Counterexample shortened() {
        var kept = new ArrayList<Val[]>();
        int start = 0;
        for (int i = 0; i < states.size(); i++) {
            if (i == 0 || !Arrays.equals(kept.getLast(), states.get(i))) {
                kept.add(states.get(i));
            }
            if (i == loopStart) {
                start = kept.size() - 1;
            }
        }
        if (start == kept.size() - 1) {
            kept.add(kept.getLast());
        }
        while (closes() && start > 0 && Arrays.equals(kept.get(start - 1), kept.get(kept.size() - 2))) {
            kept.removeLast();
            start--;
        }
        return new Counterexample(kept, start);
    }

    private Trace trace(Program program) {
        int length = states.size() - 1;
        if (closes()) {
            return program.describe(states.subList(0, length), loopStart);
        }
        List<Trace.Step> steps = program.describe(states, -1).steps();
        return new Trace(List.copyOf(steps.subList(0, length)),
                new Trace.Ending.Loop(loopStart, Objects.requireNonNull(steps.getLast().action())));
    }
}
