package org.primed.checker.internal.compile;

import org.primed.checker.internal.form.Bits;
import org.primed.checker.internal.form.Step;

/** What is to run for each solution of a step. */
sealed interface Continuation {
    /** The locals that it reads. */
    Bits locals();

    /** Whether its methods return true to end the search for solutions. */
    boolean stops();

    /** Hands the state to the search, or under ENABLED, stops. */
    record End(boolean stops) implements Continuation {
        @Override
        public Bits locals() {
            return Bits.NONE;
        }
    }

    /** A step, before which the variables in {@code assigned} may have their next values. */
    record Then(Step step, Bits assigned, Continuation rest, Bits locals, boolean stops) implements Continuation { }

    /** A continuation that has a method, so that several places can run it. */
    record Shared(Compiler.Target target, Bits locals, boolean stops) implements Continuation { }
}
