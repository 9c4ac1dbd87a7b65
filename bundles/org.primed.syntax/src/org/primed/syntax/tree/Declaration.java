package org.primed.syntax.tree;

import org.primed.syntax.Range;

/** A name with an arity, as in a CONSTANT or a parameter: {@code x}, {@code F(_, _)}, {@code _ + _}, {@code -. _}. */
public record Declaration(Range range, Name name, int arity) implements Node { }
