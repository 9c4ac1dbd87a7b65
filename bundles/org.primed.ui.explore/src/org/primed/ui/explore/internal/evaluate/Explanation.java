package org.primed.ui.explore.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.State;
import org.primed.checker.Violation;
import org.primed.language.term.Builtin;
import org.primed.language.term.Symbol.Definition;
import org.primed.language.term.Term;
import org.primed.model.ResolvedModel;
import org.primed.syntax.Range;

/** A line of the answer to "Why?", with the lines below it. */
public record Explanation(Kind kind, String text, @Nullable Range range, List<Explanation> details) {
    /** A culprit is a formula with no false formula, or no further expression under evaluation, inside it. */
    public enum Kind { FORMULA, CULPRIT, VALUE, NOTE }

    public static Explanation note(String text) {
        return new Explanation(Kind.NOTE, text, null, List.of());
    }

    /** The false parts of the violated invariant, in the trace's last state. */
    public static List<Explanation> ofInvariant(Violation violation, ResolvedModel model, Inspector inspector)
            throws EvaluationException {
        State last = violation.trace().steps().getLast().state();
        List<Definition> named = model.invariants().stream()
                .filter(invariant -> invariant.name().equals(violation.subject())).toList();
        var lines = new ArrayList<Explanation>();
        for (Definition invariant : named.isEmpty() ? model.invariants() : named) {
            for (Inspector.Reason reason : inspector.explain(invariant.body(), last, null)) {
                // The whole of a conjunction says nothing that its false conjuncts do not.
                boolean conjunction = invariant.body() instanceof Term.Primitive junction
                        && junction.operator() == Builtin.AND && !reason.causes().isEmpty();
                lines.addAll(conjunction ? of(reason).details() : List.of(of(reason)));
            }
        }
        return lines.isEmpty() ? ofPlaces(violation) : lines;
    }

    /** The formula that failed, or the nested expressions under evaluation, outermost first. */
    public static List<Explanation> ofPlaces(Violation violation) {
        var lines = new ArrayList<Explanation>();
        for (Range place : violation.places()) {
            Kind kind = lines.size() == violation.places().size() - 1 ? Kind.CULPRIT : Kind.FORMULA;
            lines.add(new Explanation(kind, oneLine(place.text()), place, List.of()));
        }
        return lines;
    }

    private static Explanation of(Inspector.Reason reason) {
        var details = new ArrayList<Explanation>();
        reason.values().forEach((name, value) ->
                details.add(new Explanation(Kind.VALUE, oneLine(name) + " = " + value.toTla(), null, List.of())));
        reason.causes().forEach(cause -> details.add(of(cause)));
        return new Explanation(reason.causes().isEmpty() ? Kind.CULPRIT : Kind.FORMULA,
                oneLine(reason.formula().text()), reason.formula(), details);
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
