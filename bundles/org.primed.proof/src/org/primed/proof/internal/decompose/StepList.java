package org.primed.proof.internal.decompose;

import java.util.ArrayList;
import java.util.List;
import org.primed.proof.internal.text.Sheet;

/** The text of the steps of one proof, which it numbers. */
final class StepList {
    private final int level;
    private final List<String> steps = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    StepList(int level) {
        this.level = level;
    }

    static String assumeProve(List<String> assumptions, String goal) {
        if (assumptions.isEmpty()) {
            // A step that starts with CASE is a CASE step.
            return goal.matches("(?s)CASE\\b.*") ? new Sheet().add("(").add(goal).add(")").toString() : goal;
        }
        return new Sheet().add("ASSUME ").stack(assumptions, ",").newLine(0).add("PROVE  ").add(goal).toString();
    }

    String nextName() {
        return "<" + level + ">" + (names.size() + 1);
    }

    /** A proof may be empty. */
    void numbered(String statement, String proof) {
        names.add(nextName());
        add(names.getLast() + ". ", statement, proof);
    }

    void suffices(String statement, String proof) {
        add("<" + level + "> SUFFICES ", statement, proof);
    }

    /** A citation that starts with all the numbered steps. */
    Citation all() {
        Citation citation = new Citation();
        names.forEach(citation::fact);
        return citation;
    }

    /** Adds the QED step, and gives the whole text. */
    String finish(String proof) {
        add(names.isEmpty() ? "<" + level + "> " : nextName() + ". ", "QED", proof);
        return String.join("\n", steps);
    }

    private void add(String head, String statement, String proof) {
        Sheet sheet = new Sheet().add(head).add(statement);
        steps.add((proof.isEmpty() ? sheet : sheet.newLine(2).add(proof)).toString());
    }
}
