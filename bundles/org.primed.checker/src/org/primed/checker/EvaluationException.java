package org.primed.checker;

import java.util.List;
import org.primed.syntax.Range;

/** An expression has no value that the checker can compute. */
public final class EvaluationException extends Exception {
    private final List<Range> places;

    public EvaluationException(String message, List<Range> places) {
        super(message);
        this.places = List.copyOf(places);
    }

    /** The nested expressions under evaluation, innermost last. */
    public List<Range> places() {
        return places;
    }
}
