package org.primed.language;

import org.primed.language.term.Symbol;
import org.primed.syntax.Range;

/** A name in a text, and what it stands for. Each part of {@code I!Op} is an occurrence of its own. */
public record Occurrence(Range range, Symbol symbol, Role role) {
    public enum Role {
        /** Where the symbol is declared or defined. A RECURSIVE operator has two. */
        DECLARATION,
        USE,
        /** The two sides of a substitution that an INSTANCE leaves unwritten. The range is the module's name. */
        IMPLICIT_TARGET, IMPLICIT_REPLACEMENT
    }

    /** Whether the text of the range is the symbol's name. */
    public boolean isWritten() {
        return role == Role.DECLARATION || role == Role.USE;
    }
}
