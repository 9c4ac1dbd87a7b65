package org.primed.syntax.tree;

import java.util.List;
import org.primed.syntax.Range;

/** One part of {@code I(a)!Op!2!(x)}. The name of an {@link Kind#ARGUMENTS} selector is empty. */
public record Selector(Range range, Kind kind, Name name, List<Expr> arguments) implements Node {
    public enum Kind {
        /** An instance, a definition, a label or an operator's symbol, with any arguments. */
        NAME,
        /** A proof step, named as by {@link Expr.StepReference}. Only ever the first selector. */
        STEP,
        /** {@code !2}: the name holds the digits. */
        POSITION,
        /** {@code !<<}. */
        LEFT,
        /** {@code !>>}. */
        RIGHT,
        /** {@code !:}. */
        COLON,
        /** {@code !@}. */
        AT,
        /** {@code !(x, y)}. */
        ARGUMENTS
    }
}
