package org.primed.checker.internal.lower;

import java.util.List;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.value.Val;
import org.primed.syntax.Range;

/** A temporal formula with its definitions opened and its quantifiers expanded. */
public sealed interface Temporal {
    /**
     * A formula without temporal operators, for some values of the quantified names around it. All expansions of one
     * occurrence have the same {@code shape}, so that they can share code.
     */
    record Leaf(Shape shape, List<Val> arguments) implements Temporal {
        /** A formula on its own. */
        public static Leaf of(Site site, String name) {
            return new Leaf(new Shape(site, name, List.of()), List.of());
        }
    }

    /** The leaf holds the WF or SF formula itself. */
    record Fair(boolean strong, Leaf leaf) implements Temporal { }

    record Not(Temporal operand) implements Temporal { }

    /** {@code quantified} says that it is the expansion of a quantifier. */
    record Junction(boolean all, boolean quantified, List<Temporal> operands) implements Temporal { }

    record Always(Temporal operand) implements Temporal { }

    record Eventually(Temporal operand) implements Temporal { }

    /** An error, but only if the formula is needed. */
    record Unsupported(Range range, String message) implements Temporal { }

    /** An occurrence of a term. {@code name} is the last definition on the way to it. Compared by identity. */
    final class Shape {
        public final Site site;
        public final String name;
        public final List<Local> parameters;

        Shape(Site site, String name, List<Local> parameters) {
            this.site = site;
            this.name = name;
            this.parameters = parameters;
        }
    }
}
