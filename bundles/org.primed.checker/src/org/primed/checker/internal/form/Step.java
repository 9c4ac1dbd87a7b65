package org.primed.checker.internal.form;

import java.util.List;
import org.primed.syntax.Range;

/**
 * An action, read as a program that assigns the next state. It has any number of solutions, and what follows it runs
 * once for each. The initial predicate is a step too, whose variables are all primed.
 */
public sealed interface Step extends Node {
    record Test(Range range, Expr condition) implements Step { }

    /** {@code x' = value}: assigns, or compares where x' has a value already. */
    record Assign(Range range, int variable, Expr value) implements Step { }

    /** {@code x' \in set}, likewise. */
    record Pick(Range range, int variable, Expr set) implements Step { }

    record All(Range range, List<Step> steps) implements Step { }

    record Any(Range range, List<Step> steps) implements Step { }

    record Branch(Range range, Expr condition, Step then, Step otherwise) implements Step { }

    record Bind(Range range, Local local, Expr value, Step body) implements Step { }

    record Exists(Range range, Local local, Expr set, Step body) implements Step { }

    record ForAll(Range range, Local local, Expr set, Step body) implements Step { }

    /** Marks the solutions as those of an action. The arguments are evaluated only to describe a step. */
    record Named(Range range, int action, List<Expr> arguments, Step body) implements Step { }

    /** {@code first \cdot second}. */
    record Compose(Range range, Step first, Step second) implements Step { }

    /** A recursive action; every other one is expanded in place. */
    record Invoke(Range range, Routine routine, List<Expr> arguments) implements Step { }
}
