package org.primed.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/**
 * A step with its proof. {@code number} covers {@code <2>a} without the dots after it, and its text is as written;
 * {@code level} is worked out for {@code <*>} and {@code <+>} too; {@code label} is the {@code a}, and may be empty.
 */
public record Step(Range range, Name number, int level, String label, Body body, @Nullable Proof proof)
        implements Node {
    /** What references call the step, such as {@code <2>a}; null where it has no label. */
    public @Nullable String name() {
        return label.isEmpty() ? null : "<" + level + ">" + label;
    }

    /** What stands between a step's number and its proof. */
    public sealed interface Body extends Node
            permits Assert, Case, Pick, Have, Take, Witness, Define, Qed, Unit.Instance, Unit.UseOrHide { }

    /** An expression or an {@link Expr.Sequent}, perhaps after SUFFICES. */
    public record Assert(Range range, boolean isSuffices, Expr statement) implements Body { }

    public record Case(Range range, Expr condition) implements Body { }

    public record Pick(Range range, List<Bound> bounds, Expr predicate) implements Body { }

    public record Have(Range range, Expr fact) implements Body { }

    public record Take(Range range, List<Bound> bounds) implements Body { }

    public record Witness(Range range, List<Expr> witnesses) implements Body { }

    /** With or without DEFINE. Each of the units is a {@link Unit.Definition} or a {@link Unit.Recursive}. */
    public record Define(Range range, List<Unit> definitions) implements Body { }

    public record Qed(Range range) implements Body { }
}
