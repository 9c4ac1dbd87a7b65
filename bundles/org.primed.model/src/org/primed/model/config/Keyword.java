package org.primed.model.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words that open a statement of a {@code .cfg}. */
public enum Keyword {
    CONSTANT(false, "CONSTANT", "CONSTANTS"),
    SPECIFICATION(true, "SPECIFICATION"),
    INIT(true, "INIT"),
    NEXT(true, "NEXT"),
    INVARIANT(false, "INVARIANT", "INVARIANTS"),
    PROPERTY(false, "PROPERTY", "PROPERTIES"),
    CONSTRAINT(false, "CONSTRAINT", "CONSTRAINTS"),
    ACTION_CONSTRAINT(false, "ACTION_CONSTRAINT", "ACTION_CONSTRAINTS", "ACTION-CONSTRAINT", "ACTION-CONSTRAINTS"),
    VIEW(true, "VIEW"),
    SYMMETRY(true, "SYMMETRY"),
    ALIAS(true, "ALIAS"),
    POSTCONDITION(false, "POSTCONDITION", "POSTCONDITIONS"),
    CHECK_DEADLOCK(true, "CHECK_DEADLOCK"),
    /** TLC's experimental statements that leave the verdict alone. They are read, and reported as having no effect. */
    TUNING(false, "_PERIODIC", "_RL_REWARD"),
    /** Names predicates that must each be true in some state or step. */
    POSSIBLE(false, "_POSSIBLE");

    private final boolean single;
    private final List<String> spellings;

    Keyword(boolean single, String... spellings) {
        this.single = single;
        this.spellings = List.of(spellings);
    }

    public static @Nullable Keyword spelled(String word) {
        for (Keyword keyword : values()) {
            if (keyword.spellings.contains(word)) {
                return keyword;
            }
        }
        return null;
    }

    /** Whether it may appear only once, with one operand. */
    public boolean isSingle() {
        return single;
    }

    public List<String> spellings() {
        return spellings;
    }
}
