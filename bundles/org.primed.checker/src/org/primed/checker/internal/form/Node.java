package org.primed.checker.internal.form;

import org.primed.syntax.Range;

/** A part of the lowered form, which both the evaluator and the compiler consume. Used by identity. */
public sealed interface Node permits Expr, Step {
    Range range();
}
