package org.primed.checker.internal.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primed.checker.Violation;
import org.primed.checker.internal.form.Facts;
import org.primed.checker.internal.lower.Lowering;
import org.primed.checker.internal.lower.Temporal;
import org.primed.checker.internal.lower.TemporalLowering;
import org.primed.checker.internal.value.Val;

/** Lowers the leaves of temporal formulas. The expansions of one occurrence share a routine. */
final class Leaves {
    private final Lowering lowering;
    private final Roots roots;
    private final Map<List<?>, Integer> known = new HashMap<>();

    /** What is wanted of a leaf: itself, or a part of the WF or SF formula that it is. */
    enum Aspect { ITSELF, ENABLED, TAKEN }

    Leaves(Lowering lowering, Roots roots) {
        this.lowering = lowering;
        this.roots = roots;
    }

    Formula formula(Temporal.Leaf leaf, Aspect aspect, String name, String what, Violation.Kind failure) {
        return new Formula(root(leaf.shape(), aspect), leaf.arguments().toArray(new Val[0]), name, what,
                leaf.shape().site.term().range(), failure);
    }

    Facts facts(Temporal.Leaf leaf) {
        return lowering.analysis().of(roots.routines().get(root(leaf.shape(), Aspect.ITSELF)));
    }

    private int root(Temporal.Shape shape, Aspect aspect) {
        return known.computeIfAbsent(List.of(shape, aspect), _ -> roots.add(shape.name, shape.parameters,
                lowering.value(aspect == Aspect.ITSELF ? shape.site : aspect == Aspect.TAKEN
                        ? TemporalLowering.stepOf(shape.site) : TemporalLowering.enablednessOf(shape.site))));
    }
}
