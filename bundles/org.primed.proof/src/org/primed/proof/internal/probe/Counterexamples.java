package org.primed.proof.internal.probe;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Value;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.model.ResolvedModel;
import org.primed.proof.NotApplicableException;
import org.primed.proof.Verdict;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.context.Place;
import org.primed.proof.internal.formula.Lists;

/**
 * Runs a plan on the checker. Only the checker knows which sets it can enumerate, so an assumption that it fails on is
 * given a lesser part, and the plan is made again.
 */
public final class Counterexamples {
    private final Context context;
    private final ResolvedModel model;
    private final CheckOptions options;
    private volatile boolean isCancelled;
    private volatile @Nullable Inspector running;

    public Counterexamples(Context context, ResolvedModel model, CheckOptions options) {
        this.context = context;
        this.model = model;
        this.options = options;
    }

    public Verdict run() {
        try {
            Place.requireNoErrors(context.specification());
            Claim claim = new Claim(context, model);
            requireAssumptions();
            Verdict verdict = null;
            while (verdict == null) {
                verdict = attempt(claim);
            }
            return verdict;
        } catch (NotApplicableException refusal) {
            return new Verdict.Failed(String.valueOf(refusal.getMessage()));
        }
    }

    public void cancel() {
        isCancelled = true;
        if (running instanceof Inspector inspector) {
            inspector.cancel();
        }
    }

    /** Null where it has learnt that another plan is needed. */
    private @Nullable Verdict attempt(Claim claim) throws NotApplicableException {
        Plan plan = new Plan(claim.atoms);
        boolean reachesGoal = plan.known.containsAll(claim.goal.reads);
        List<Symbol.Variable> variables = model.specification().root().variables();
        Probe probe = new Probe(claim, plan, variables, reachesGoal);
        try {
            Inspector inspector = inspect(probe.model(model));
            List<Trace.Step> found = inspector.initialStates(1);
            if (!reachesGoal) {
                // The run has shown that the other names can be enumerated, so the list is whole.
                return cannotEnumerate(claim, plan);
            }
            if (found.isEmpty()) {
                probe = new Probe(claim, plan, variables, false);
                return new Verdict.NoneFound(inspect(probe.model(model)).initialStates(1).isEmpty());
            }
            State state = found.getFirst().state();
            Trace.Step successor = inspector.successors(state, 1).stream().findFirst().orElseThrow(
                    () -> new NotApplicableException("The step has no fixed value: it may use a random operator."));
            return new Verdict.Counterexample(probe.values(state, successor.state()), claim.uncheckedBy(plan));
        } catch (EvaluationException failure) {
            requireNotCancelled();
            learn(failure, probe.culprit(failure), plan, claim);
            return null;
        }
    }

    private static void learn(EvaluationException failure, Plan.@Nullable Move culprit, Plan plan, Claim claim)
            throws NotApplicableException {
        String message = String.valueOf(failure.getMessage());
        if (culprit == null) {
            // Only an assumption that was trusted to give values can fail without a place in the probe.
            culprit = Lists.joined(plan.first, plan.second).reversed().stream()
                    .filter(move -> move.generator() == null && !move.assigned().isEmpty()).findFirst().orElse(null);
        }
        if (culprit == null || culprit.atom() == claim.goal) {
            throw new NotApplicableException("The goal cannot be evaluated. " + message);
        }
        culprit.atom().demote(!culprit.assigned().isEmpty(), message);
    }

    private static Verdict cannotEnumerate(Claim claim, Plan plan) {
        Map<String, String> reasons = new TreeMap<>();
        for (Unknown unknown : claim.goal.reads) {
            if (!plan.known.contains(unknown)) {
                String name = claim.declared.getOrDefault(unknown.name(), unknown.text());
                reasons.put(name, reason(unknown, name, plan));
            }
        }
        return new Verdict.CannotEnumerate(reasons);
    }

    private static String reason(Unknown unknown, String name, Plan plan) {
        for (Atom atom : plan.left) {
            for (Atom.Generator generator : atom.generators) {
                if (generator.targets().contains(unknown)) {
                    return atom.text + "  \\* " + (atom.failure.isEmpty() ? "This depends on something without a bound."
                            : atom.failure.replace('\n', ' '));
                }
            }
        }
        return "\\* No assumption gives " + name + " a value or a set of values.";
    }

    /** A counterexample from constants that the module rules out would be none. */
    private void requireAssumptions() throws NotApplicableException {
        Inspector inspector = inspect(model);
        for (Term assumption : model.specification().root().assumptions()) {
            try {
                if (inspector.evaluate(assumption, null, null).equals(new Value.Bool(false))) {
                    throw new NotApplicableException("This model breaks the ASSUME at " + assumption.range() + ".");
                }
            } catch (EvaluationException _) {
                // One that cannot be evaluated says nothing against the model.
                requireNotCancelled();
            }
        }
    }

    private Inspector inspect(ResolvedModel resolved) throws NotApplicableException {
        Inspector inspector = Checker.inspect(resolved, options, _ -> { });
        running = inspector;
        requireNotCancelled();
        return inspector;
    }

    private void requireNotCancelled() throws NotApplicableException {
        if (isCancelled) {
            throw new NotApplicableException("The test was stopped.");
        }
    }
}
