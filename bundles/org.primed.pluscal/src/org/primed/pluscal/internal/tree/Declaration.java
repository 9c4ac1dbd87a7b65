package org.primed.pluscal.internal.tree;

import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/** {@code name = value} or {@code name \in value}. Without a value, a variable starts as defaultInitValue. */
public record Declaration(Token name, boolean member, @Nullable Expr value, Range range) {
}
