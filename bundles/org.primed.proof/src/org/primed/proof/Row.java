package org.primed.proof;

import org.jspecify.annotations.Nullable;

/**
 * A line of a decomposition. {@code index} tells the rows of one kind apart; {@code step} names the step that the
 * formula comes from, and may be empty; {@code rule} is what can be done with it now.
 */
public record Row(Kind kind, int index, String step, String text, @Nullable Rule rule) {
    /** GIVEN assumptions are there already, and CREATED ones will be written. */
    public enum Kind { GIVEN, CREATED, CASE, GOAL }
}
