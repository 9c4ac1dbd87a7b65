package org.primed.proof;

import org.primed.syntax.Range;

/**
 * Something that a proof may use. {@code step} is the name to cite it by, and may be empty. {@code isInUse} says that
 * it needs no citing: it has no name, or a USE step has cited it.
 */
public record Fact(String step, String text, boolean isInUse, Range range) { }
