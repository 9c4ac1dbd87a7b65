package org.primed.proof;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.primed.checker.Value;

/** The result of a {@link StepTest}. */
public sealed interface Verdict {
    /** A few sentences for the user. */
    String summary();

    /** What bears the summary out, as TLA+ with comments. */
    default String details() {
        return "";
    }

    /**
     * Values that make the goal false. The keys are NEW names, variables and primed variables. {@code unchecked} are
     * the assumptions that could not be evaluated, and which the values may therefore break.
     */
    record Counterexample(Map<String, Value> values, List<String> unchecked) implements Verdict {
        @Override
        public String summary() {
            return unchecked.isEmpty() ? "The step is false: in this model its assumptions hold and its goal does not."
                    : "The step may be false: its goal fails here, but some assumptions could not be checked.";
        }

        @Override
        public String details() {
            List<String> lines = new ArrayList<>();
            values.forEach((name, value) -> lines.add(name + " = " + value.toTla()));
            if (!unchecked.isEmpty()) {
                lines.add("\n\\* Not checked");
                lines.addAll(unchecked);
            }
            return String.join("\n", lines);
        }
    }

    /** {@code isVacuous} says that nothing satisfies the assumptions. */
    record NoneFound(boolean isVacuous) implements Verdict {
        @Override
        public String summary() {
            return "There is no counterexample in this model"
                    + (isVacuous ? ", because nothing in it satisfies the assumptions." : ".")
                    + " That is not a proof.";
        }
    }

    /** Each of the names that the goal depends on, and that no assumption confines to a finite set, with the reason. */
    record CannotEnumerate(Map<String, String> reasons) implements Verdict {
        @Override
        public String summary() {
            return "The checker cannot enumerate " + String.join(", ", reasons.keySet())
                    + ". Assume a type invariant, or choose a model that makes the sets finite.";
        }

        @Override
        public String details() {
            return String.join("\n", new LinkedHashSet<>(reasons.values()));
        }
    }

    /** Also a test that was cancelled. */
    record Failed(String summary) implements Verdict { }
}
