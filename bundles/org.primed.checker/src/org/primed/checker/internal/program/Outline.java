package org.primed.checker.internal.program;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.lower.Temporal;
import org.primed.checker.internal.machine.Liveness;
import org.primed.checker.internal.machine.Program;
import org.primed.checker.internal.runtime.Host;
import org.primed.syntax.Range;

/** A model's formulas by their roles, for {@code TLCGet("spec")}. */
final class Outline {
    private final Map<Host.Role, List<Program.Named>> formulas = new EnumMap<>(Host.Role.class);

    private Outline() {
    }

    static Map<Host.Role, List<Program.Named>> of(List<Plan.Demand> demands, @Nullable Liveness liveness,
            List<Temporal> fairness) {
        var outline = new Outline();
        for (Plan.Demand demand : demands) {
            outline.add(switch (demand.scope()) {
                case INITIAL_STATE -> Host.Role.INITIAL_PROPERTY;
                case STATE -> Host.Role.INVARIANT;
                case STEP -> Host.Role.ACTION_PROPERTY;
            }, demand.formula().name(), demand.formula().range());
        }
        if (liveness != null) {
            for (Liveness.Property property : liveness.properties()) {
                outline.add(Host.Role.TEMPORAL_PROPERTY, property.name(), property.range());
            }
        }
        for (Temporal conjunct : fairness) {
            if (conjunct instanceof Temporal.Fair(_, Temporal.Leaf leaf)) {
                outline.add(Host.Role.FAIRNESS, leaf.shape().name, leaf.shape().site.term().range());
            }
        }
        return outline.formulas;
    }

    private void add(Host.Role role, String name, Range range) {
        formulas.computeIfAbsent(role, _ -> new ArrayList<>()).add(new Program.Named(name, range));
    }
}
