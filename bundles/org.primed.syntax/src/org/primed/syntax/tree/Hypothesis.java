package org.primed.syntax.tree;

import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/** What may stand between ASSUME and PROVE: an expression, which may be a nested sequent, or a declaration. */
public sealed interface Hypothesis extends Node permits Expr, Hypothesis.New {
    /** {@code NEW x \in S}, {@code NEW STATE F(_)}, {@code VARIABLE v}. A bare NEW declares a constant. */
    record New(Range range, Kind kind, Declaration declaration, @Nullable Expr set) implements Hypothesis { }

    enum Kind { CONSTANT, VARIABLE, STATE, ACTION, TEMPORAL }
}
