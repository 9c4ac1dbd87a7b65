package org.primed.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/** {@code x, y \in S}, or with {@code isTuple}, {@code <<x, y>> \in S}. The set is null when unbounded. */
public record Bound(Range range, List<Name> names, boolean isTuple, @Nullable Expr set) implements Node { }
