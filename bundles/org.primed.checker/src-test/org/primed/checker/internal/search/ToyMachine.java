package org.primed.checker.internal.search;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.primed.checker.internal.machine.Machine;
import org.primed.checker.internal.machine.SearchStatus;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;

/** Evaluates a {@link Toy}. It lends one row again and again, as a real machine does. */
final class ToyMachine implements Machine {
    private final Toy toy;
    private final Universe universe;
    private final SearchStatus status;
    private final BooleanSupplier interrupted;
    private final Val[] lent = new Val[1];
    private boolean muted;

    ToyMachine(Toy toy, Universe universe, SearchStatus status, BooleanSupplier interrupted) {
        this.toy = toy;
        this.universe = universe;
        this.status = status;
        this.interrupted = interrupted;
    }

    @Override
    public void initialStates(Sink sink) {
        for (int x : toy.initial) {
            lend(x, 0, sink);
        }
    }

    @Override
    public void successors(Val[] state, Sink sink) {
        if (!muted) {
            toy.onExpansion.accept(status, Toy.valueOf(state));
        }
        for (int i = 0; i < toy.actions.size(); i++) {
            int action = i + 1;
            toy.actions.get(i).from(Toy.valueOf(state), next -> lend(next, action, sink));
        }
    }

    @Override
    public long fingerprint(Val[] state) {
        return Simulation.mix(toy.view.applyAsInt(Toy.valueOf(state)));
    }

    @Override
    public Val[] keep(Val[] row) {
        return row.clone();
    }

    @Override
    public boolean admits(Val[] state, Val[] next) {
        return toy.constraint.test(state == null ? null : Toy.valueOf(state), Toy.valueOf(next));
    }

    @Override
    public int violatedInState(Val[] state, int from) {
        for (int i = from; i < toy.invariants.size(); i++) {
            if (!toy.invariants.get(i).test(Toy.valueOf(state))) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int violatedInitially(Val[] state, int from) {
        int index = toy.invariants.size();
        return from > index || toy.initialProperty == null || toy.initialProperty.test(Toy.valueOf(state)) ? -1 : index;
    }

    @Override
    public int violatedByStep(Val[] state, Val[] next, int from) {
        int index = toy.invariants.size() + 1;
        return from > index || toy.actionProperty.test(Toy.valueOf(state), Toy.valueOf(next)) ? -1 : index;
    }

    @Override
    public void labelState(Val[] state, long[] bits) {
        for (int i = 0; i < toy.statePredicates.size(); i++) {
            bits[i / Long.SIZE] |= toy.statePredicates.get(i).test(Toy.valueOf(state)) ? 1L << i : 0;
        }
    }

    @Override
    public void labelStep(Val[] state, Val[] next, long[] bits) {
        for (int i = 0; i < toy.stepPredicates.size(); i++) {
            bits[i / Long.SIZE] |= toy.stepPredicates.get(i).test(Toy.valueOf(state), Toy.valueOf(next)) ? 1L << i : 0;
        }
    }

    @Override
    public void reseed(long seed) {
        // A toy draws no random values.
    }

    @Override
    public void mute(boolean silent) {
        muted = silent;
    }

    private void lend(int x, int action, Sink sink) {
        if (interrupted.getAsBoolean()) {
            throw new CancellationException();
        }
        lent[0] = universe.integer(x);
        sink.accept(lent, action);
        lent[0] = null;
    }
}
