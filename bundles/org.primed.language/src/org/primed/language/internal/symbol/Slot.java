package org.primed.language.internal.symbol;

import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;

/** An argument position of an operator that is not known yet: an operator parameter or an operator constant. */
public record Slot(Symbol operator, int index) {
    // Written out because linking the generated methods would slow down the start of each process.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Slot slot && slot.operator == operator && slot.index == index;
    }

    @Override
    public int hashCode() {
        return operator.hashCode() + index;
    }
}
