package org.primed.syntax.tree;

import org.primed.syntax.Range;

/**
 * An identifier or an operator's symbol. {@code text} is the canonical spelling, such as {@code Nat} for ℕ and
 * {@link Operator#canonical()} for a symbol; {@code range().text()} is what was written.
 */
public record Name(Range range, String text) implements Node { }
