package org.primed.checker.internal.form;

import org.primed.checker.internal.runtime.Effect;

/**
 * What a node needs and does, the routines that it calls included.
 *
 * @param locals the free locals
 * @param forced the free locals whose values every evaluation needs
 * @param current the variables that it reads in the current state
 * @param next the variables that it reads or assigns in the next state
 * @param size the number of its own nodes
 * @param cost a guess at the cheap operations that one evaluation takes
 */
public record Facts(Bits locals, Bits forced, Bits current, Bits next, Effect effect, int size, int cost) {
    static final Facts LEAF = new Facts(Bits.NONE, Bits.NONE, Bits.NONE, Bits.NONE, Effect.NONE, 1, 0);

    public boolean readsVariables() {
        return !current.isEmpty() || !next.isEmpty();
    }

    /** Whether it reads neither locals nor variables. */
    public boolean isClosed() {
        return locals.isEmpty() && !readsVariables();
    }

    public boolean isPure() {
        return effect == Effect.NONE;
    }

    public boolean reads(Local local) {
        return locals.has(local.number());
    }

    public boolean forces(Local local) {
        return forced.has(local.number());
    }

    /** Whether it reads every local and variable that another reads. */
    public boolean readsAllOf(Facts other) {
        return locals.includes(other.locals) && current.includes(other.current) && next.includes(other.next);
    }
}
