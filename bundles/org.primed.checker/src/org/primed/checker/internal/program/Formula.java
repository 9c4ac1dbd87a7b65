package org.primed.checker.internal.program;

import org.primed.checker.Violation;
import org.primed.checker.internal.value.Val;
import org.primed.syntax.Range;

/**
 * Something that a check evaluates: the routine with this number among a plan's roots, and its arguments. {@code what}
 * names it in a message, and {@code failure} is what an error in it counts as.
 */
record Formula(int root, Val[] arguments, String name, String what, Range range, Violation.Kind failure) { }
