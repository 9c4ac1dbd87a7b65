package org.primed.checker.internal.machine;

import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.value.Val;

/**
 * One thread's evaluator of a {@link Program}. Every method may throw {@link MachineFailure}. A sink may call any
 * method but {@link #initialStates} and {@link #successors}; exceptions of its own pass through. The same state
 * always gives the same successors in the same order, so a trace can be replayed from fingerprints, unless
 * {@link #reseed} is used.
 */
public interface Machine {
    void initialStates(Sink sink);

    void successors(Val[] state, Sink sink);

    /** Equal for states that VIEW or SYMMETRY identify. Well mixed, and the same in every process. */
    long fingerprint(Val[] state);

    /** A copy of a lent row that is fit to keep: it shares values with the states kept before. */
    Val[] keep(Val[] lent);

    /**
     * Whether the constraints allow {@code next}, reached from {@code state} or initial. One that they do not allow is
     * still checked against the requirements, and counts as generated and against deadlock, but is not recorded.
     */
    boolean admits(Val @Nullable [] state, Val[] next);

    /** The first invariant, numbered {@code from} or above, that a state breaks; or -1. */
    int violatedInState(Val[] state, int from);

    /** Likewise for what properties require of an initial state. */
    int violatedInitially(Val[] state, int from);

    /** Likewise for action properties. They apply to every step, also one to a state seen before. */
    int violatedByStep(Val[] state, Val[] next, int from);

    /** Sets bit i of the zeroed {@code bits} where {@link Liveness}'s state predicate i holds. */
    void labelState(Val[] state, long[] bits);

    /** Likewise for its step predicates. A stuttering step passes one row twice. */
    void labelStep(Val[] state, Val[] next, long[] bits);

    /** From now on the random operators draw from this seed's sequence, not from the state. For simulation. */
    void reseed(long seed);

    /** Turns printing off or on, for replaying steps that have printed already. */
    void mute(boolean muted);

    interface Sink {
        /** The row is lent for the call. */
        void accept(Val[] state, int action);
    }
}
