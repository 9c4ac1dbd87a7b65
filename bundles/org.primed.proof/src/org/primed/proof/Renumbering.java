package org.primed.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primed.language.Occurrence;
import org.primed.language.Specification;
import org.primed.proof.internal.context.Place;
import org.primed.proof.internal.text.Realignment;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Step;

/** Gives consecutive numbers to the named steps of one proof. Each constant says which names are replaced. */
public enum Renumbering {
    ALL_NAMES,
    /** {@code <2>7} and {@code <2>3a}, but not {@code <2>init}. */
    STARTING_WITH_A_DIGIT,
    NUMBERS_ONLY;

    /**
     * For the proof of the theorem or step on the line of an offset, or if that has no steps, for the proof that holds
     * it. References change too. Empty where the numbers are right.
     */
    public List<TextEdit> edits(Specification specification, int offset) throws NotApplicableException {
        Place.requireNoErrors(specification);
        Place place = Place.at(specification, offset);
        Map<Integer, String> labels = new HashMap<>();
        int number = 0;
        for (Step step : place.nearestSteps()) {
            if (replaces(step.label())) {
                labels.put(step.number().range().start(), String.valueOf(++number));
            }
        }
        Source source = specification.root().source();
        List<TextEdit> edits = new ArrayList<>();
        for (Occurrence occurrence : specification.occurrences(source)) {
            Range declaration = occurrence.symbol().range();
            String label = declaration.source() == source ? labels.get(declaration.start()) : null;
            Range range = occurrence.range();
            if (label != null && !range.text().endsWith(">" + label)) {
                edits.add(new TextEdit(range.start() + range.text().indexOf('>') + 1, range.end(), label));
            }
        }
        return Realignment.of(place.theorem(), edits);
    }

    private boolean replaces(String label) {
        return !label.isEmpty() && switch (this) {
            case ALL_NAMES -> true;
            case STARTING_WITH_A_DIGIT -> Character.isDigit(label.charAt(0));
            case NUMBERS_ONLY -> label.chars().allMatch(Character::isDigit);
        };
    }
}
