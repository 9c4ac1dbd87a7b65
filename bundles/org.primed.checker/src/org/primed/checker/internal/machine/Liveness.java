package org.primed.checker.internal.machine;

import java.util.List;
import org.primed.syntax.Range;

/**
 * The temporal part of a model, over numbered predicates. Every behaviour of the graph, with stuttering allowed in
 * each state, that satisfies all of {@code assumptions} must satisfy each property.
 */
public record Liveness(int statePredicates, int stepPredicates, List<Formula> assumptions, List<Property> properties) {
    public record Property(String name, Range range, Formula formula) { }

    /** Quantifiers are expanded. An empty And is true and an empty Or is false. */
    public sealed interface Formula {
        record InState(int predicate) implements Formula { }

        /** Holds of the step that leaves the current state. */
        record OnStep(int predicate) implements Formula { }

        /** WF or SF: {@code enabled} is a state predicate, and {@code taken} a step predicate. */
        record Fair(boolean strong, int enabled, int taken) implements Formula { }

        record Not(Formula operand) implements Formula { }

        record And(List<Formula> operands) implements Formula { }

        record Or(List<Formula> operands) implements Formula { }

        record Always(Formula operand) implements Formula { }

        record Eventually(Formula operand) implements Formula { }
    }
}
