package org.primed.checker.internal.runtime;

/** What evaluating an expression does besides giving a value, in rising order. */
public enum Effect {
    /** Its value depends on its arguments alone. */
    NONE,
    /** It prints, draws at random or uses files: never cached or skipped, but a constant definition runs once. */
    EXTERNAL,
    /** It uses registers, the state or the search's progress: evaluated each time. */
    VOLATILE
}
