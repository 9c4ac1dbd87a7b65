package org.primed.model;

/** An invariant, property or trace expression. One that is not enabled is kept, and not used. */
public record Formula(String text, boolean enabled) {
    public static Formula enabled(String text) {
        return new Formula(text, true);
    }
}
