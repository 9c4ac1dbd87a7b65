package org.primed.checker.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Violation;
import org.primed.checker.internal.evaluate.Bindings;
import org.primed.checker.internal.evaluate.Evaluator;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Facts;
import org.primed.checker.internal.lower.Lowering;
import org.primed.checker.internal.lower.Temporal;
import org.primed.checker.internal.machine.Liveness;
import org.primed.language.term.Symbol.Definition;
import org.primed.syntax.Range;

/** Numbers the predicates of the temporal formulas that need the behaviour graph. */
final class LivenessPlan {
    final List<Formula> statePredicates = new ArrayList<>();
    final List<Formula> stepPredicates = new ArrayList<>();
    /** For each step predicate, a state predicate without which it is false, or -1. */
    final List<Integer> enabledBy = new ArrayList<>();

    private final Workspace workspace;
    private final Leaves leaves;
    private final Map<List<?>, Integer> numbers = new HashMap<>();
    private final List<Liveness.Property> properties = new ArrayList<>();

    LivenessPlan(Workspace workspace, Leaves leaves) {
        this.workspace = workspace;
        this.leaves = leaves;
    }

    /** Returns false for a property that no behaviour satisfies, which needs no graph. */
    boolean addProperty(Definition property, List<Temporal> conjuncts) {
        var formula = new Liveness.Formula.And(convertAll(conjuncts, property.name()));
        if (isAlways(formula, false)) {
            return false;
        }
        return properties.add(new Liveness.Property(property.name(), property.body().range(), formula));
    }

    private static boolean isAlways(Liveness.Formula formula, boolean truth) {
        return switch (formula) {
            case Liveness.Formula.Not not -> isAlways(not.operand(), !truth);
            case Liveness.Formula.Always always -> isAlways(always.operand(), truth);
            case Liveness.Formula.Eventually eventually -> isAlways(eventually.operand(), truth);
            case Liveness.Formula.And and -> areAlways(and.operands(), truth, truth);
            case Liveness.Formula.Or or -> areAlways(or.operands(), !truth, truth);
            default -> false;
        };
    }

    private static boolean areAlways(List<Liveness.Formula> operands, boolean all, boolean truth) {
        Predicate<Liveness.Formula> fixed = operand -> isAlways(operand, truth);
        return all ? operands.stream().allMatch(fixed) : operands.stream().anyMatch(fixed);
    }

    /** Null if no property needs the graph. */
    @Nullable Liveness finish(List<Temporal> fairness) {
        if (properties.isEmpty()) {
            return null;
        }
        List<Liveness.Formula> assumptions = convertAll(fairness, "");
        return new Liveness(statePredicates.size(), stepPredicates.size(), assumptions, properties);
    }

    private List<Liveness.Formula> convertAll(List<Temporal> formulas, String owner) {
        var converted = new ArrayList<Liveness.Formula>();
        for (Temporal formula : formulas) {
            converted.add(convert(formula, owner));
        }
        return converted;
    }

    private Liveness.Formula convert(Temporal formula, String owner) {
        return switch (formula) {
            case Temporal.Leaf leaf -> leaf(leaf, owner);
            case Temporal.Fair(boolean strong, Temporal.Leaf leaf) -> {
                int enabled = number(leaf, Leaves.Aspect.ENABLED, statePredicates, owner);
                int taken = number(leaf, Leaves.Aspect.TAKEN, stepPredicates, owner);
                enabledBy.set(taken, enabled);
                yield new Liveness.Formula.Fair(strong, enabled, taken);
            }
            case Temporal.Not not -> new Liveness.Formula.Not(convert(not.operand(), owner));
            case Temporal.Junction junction -> junction.all()
                    ? new Liveness.Formula.And(convertAll(junction.operands(), owner))
                    : new Liveness.Formula.Or(convertAll(junction.operands(), owner));
            case Temporal.Always always -> new Liveness.Formula.Always(convert(always.operand(), owner));
            case Temporal.Eventually eventually ->
                    new Liveness.Formula.Eventually(convert(eventually.operand(), owner));
            case Temporal.Unsupported(Range range, String message) ->
                    throw new ModelFault(Violation.Kind.UNSUPPORTED, owner, range, message);
        };
    }

    private Liveness.Formula leaf(Temporal.Leaf leaf, String owner) {
        Facts facts = leaves.facts(leaf);
        if (!facts.next().isEmpty()) {
            return new Liveness.Formula.OnStep(number(leaf, Leaves.Aspect.ITSELF, stepPredicates, owner));
        }
        if (facts.readsVariables() || !facts.isPure()) {
            return new Liveness.Formula.InState(number(leaf, Leaves.Aspect.ITSELF, statePredicates, owner));
        }
        Expr constant = (Expr) Lowering.bind(leaf, workspace.lowering.value(leaf.shape().site));
        return new Evaluator(new Surroundings(workspace, null).context).holds(constant, Bindings.NONE)
                ? new Liveness.Formula.And(List.of()) : new Liveness.Formula.Or(List.of());
    }

    private int number(Temporal.Leaf leaf, Leaves.Aspect aspect, List<Formula> predicates, String owner) {
        return numbers.computeIfAbsent(List.of(leaf, aspect), _ -> {
            predicates.add(leaves.formula(leaf, aspect, owner,
                    owner.isEmpty() ? "the specification's fairness" : "the property " + owner,
                    Violation.Kind.EVALUATION));
            if (predicates == stepPredicates) {
                enabledBy.add(-1);
            }
            return predicates.size() - 1;
        });
    }
}
