package org.primed.cli.internal.report;

import java.util.List;
import org.primed.checker.Action;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.cli.StateText;
import org.primed.syntax.DiagnosticText;
import org.primed.syntax.Range;

/** Writes a violation: its message, its trace, and the expressions that were being evaluated. */
record ViolationText(Messages messages, boolean showsDifferences) {
    /** Of more nested expressions than twice this, only so many are shown at each end. */
    private static final int PLACES_AT_EACH_END = 15;

    void write(Violation violation) {
        Trace trace = violation.trace();
        Code code = code(violation);
        if (trace.steps().size() == 1 && (code == Code.INITIAL_INVARIANT || code == Code.INITIAL_PROPERTY)) {
            String message = violation.message().replaceFirst("\\.$", "");
            messages.error(code, message + ":\n" + StateText.of(trace.steps().getFirst().shown()) + "\n");
            return;
        }
        messages.error(code, violation.message());
        if (!trace.steps().isEmpty()) {
            trace(trace);
        }
        boolean namesFormula = code == Code.INVARIANT || code == Code.ACTION_PROPERTY || code == Code.TEMPORAL_PROPERTY;
        if (!namesFormula && !violation.places().isEmpty()) {
            places(violation.places());
        }
    }

    private static Code code(Violation violation) {
        return switch (violation.kind()) {
            case ASSUMPTION -> Code.FALSE_ASSUMPTION;
            case DEADLOCK -> Code.DEADLOCK;
            case INVARIANT -> violation.trace().steps().size() == 1 ? Code.INITIAL_INVARIANT : Code.INVARIANT;
            case INITIAL_PROPERTY -> Code.INITIAL_PROPERTY;
            case ACTION_PROPERTY -> Code.ACTION_PROPERTY;
            case TEMPORAL_PROPERTY -> Code.TEMPORAL_PROPERTY;
            case ASSERTION -> Code.FAILED_ASSERTION;
            default -> Code.GENERAL;
        };
    }

    private void trace(Trace trace) {
        if (trace.ending() instanceof Trace.Ending.Open) {
            messages.error(Code.BEHAVIOUR_SO_FAR, "The behavior up to this point is:");
        } else {
            messages.error(Code.COUNTEREXAMPLE, "The following behavior constitutes a counter-example:\n");
        }
        List<Trace.Step> steps = trace.steps();
        for (int i = 0; i < steps.size(); i++) {
            State state = steps.get(i).shown();
            String heading = steps.get(i).action() instanceof Action action ? heading(action) : "<Initial predicate>";
            messages.state(Code.STATE, i + 1, heading + "\n" + (showsDifferences && i > 0
                    ? StateText.changes(steps.get(i - 1).shown(), state) : StateText.of(state)));
        }
        if (trace.ending() instanceof Trace.Ending.Loop(int index, Action action)) {
            messages.state(Code.LOOP, index + 1, "Back to state: " + heading(action));
        } else if (trace.ending() instanceof Trace.Ending.Stuttering) {
            messages.state(Code.STUTTERING, steps.size() + 1, "Stuttering");
        }
    }

    private static String heading(Action action) {
        return "<" + action.label() + " " + action.range().location() + ">";
    }

    private void places(List<Range> places) {
        var text = new StringBuilder(places.size() == 1 ? "The error is in this expression:\n"
                : "The error is in these nested expressions, the innermost last:\n");
        for (int i = 0; i < places.size(); i++) {
            Range place = places.get(i);
            if (i < PLACES_AT_EACH_END || i >= places.size() - PLACES_AT_EACH_END) {
                text.append(i + ". Line " + place.line() + ", column " + place.column() + " to line " + place.endLine()
                        + ", column " + place.endColumn() + " in " + place.source().moduleName() + "\n");
            } else if (i == PLACES_AT_EACH_END) {
                text.append("...\n");
            }
        }
        messages.error(Code.NESTED_EXPRESSIONS, text + DiagnosticText.excerpt(places.getLast()) + "\n");
    }
}
