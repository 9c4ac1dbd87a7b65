package org.primed.checker.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckEvent;
import org.primed.checker.internal.machine.Machine;
import org.primed.checker.internal.machine.MachineFailure;
import org.primed.checker.internal.machine.SearchStatus;
import org.primed.checker.internal.storage.FingerprintSet;
import org.primed.checker.internal.value.Val;

/**
 * Turns fingerprints back into states by taking the steps again, on a silent machine of its own. Each state is a real
 * successor of the one before, also where a view or symmetry gives several states one fingerprint.
 */
final class Replayer implements SearchStatus {
    private final Run run;
    private final int worker;
    private final Machine machine;
    private final List<Val[]> states = new ArrayList<>();
    private final List<Long> fingerprints = new ArrayList<>();

    Replayer(Run run, int worker) {
        this.run = run;
        this.worker = worker;
        machine = run.program().newMachine(this);
        machine.mute(true);
    }

    Machine machine() {
        return machine;
    }

    /** Returns whether {@link #path} now has these fingerprints. What it shares with the last path is reused. */
    boolean follow(long[] path) {
        int shared = 0;
        while (shared < Math.min(path.length, states.size()) && fingerprints.get(shared) == path[shared]) {
            shared++;
        }
        states.subList(shared, states.size()).clear();
        fingerprints.subList(shared, fingerprints.size()).clear();
        for (int i = shared; i < path.length; i++) {
            if (!step(path[i], null)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Extends the path by a state with this fingerprint: the first that the constraints admit and that is
     * {@code preferred}, or failing that the first.
     */
    boolean step(long fingerprint, @Nullable Predicate<Val[]> preferred) {
        var finder = new Finder(states.isEmpty() ? null : states.getLast(), fingerprint, preferred);
        Val[] found = finder.find();
        if (found != null) {
            states.add(found);
            fingerprints.add(fingerprint);
        }
        return found != null;
    }

    /** Extends the path by its last state. */
    void stutter() {
        states.add(states.getLast());
        fingerprints.add(fingerprints.getLast());
    }

    boolean hasFingerprint(Val[] state, long fingerprint) {
        try {
            return FingerprintSet.fingerprintOf(machine.fingerprint(state)) == fingerprint;
        } catch (MachineFailure undefinedView) {
            // The search takes no fingerprint of a state that a constraint rejects.
            return false;
        }
    }

    Val[] last() {
        return states.getLast();
    }

    @Override
    public int worker() {
        return worker;
    }

    @Override
    public int level() {
        return states.size();
    }

    @Override
    public List<Val[]> path() {
        return new ArrayList<>(states);
    }

    @Override
    public CheckEvent.Statistics statistics() {
        return run.statistics();
    }

    @Override
    public void requestExit() {
        // The step that asks for it was taken before, and asked then.
    }

    private final class Finder implements Machine.Sink {
        private final Val @Nullable [] source;
        private final long fingerprint;
        private final @Nullable Predicate<Val[]> preferred;
        private Val @Nullable [] found;

        Finder(Val @Nullable [] source, long fingerprint, @Nullable Predicate<Val[]> preferred) {
            this.source = source;
            this.fingerprint = fingerprint;
            this.preferred = preferred;
        }

        Val @Nullable [] find() {
            try {
                if (source == null) {
                    machine.initialStates(this);
                } else {
                    machine.successors(source, this);
                }
                return found;
            } catch (Halt | MachineFailure end) {
                return found;
            }
        }

        @Override
        public void accept(Val[] next, int action) {
            if (!hasFingerprint(next, fingerprint)) {
                return;
            }
            boolean admitted = !run.program().hasConstraints() || machine.admits(source, next);
            boolean best = admitted && (preferred == null || preferred.test(next));
            if (best || found == null) {
                found = machine.keep(next);
            }
            if (best) {
                throw new Halt();
            }
        }
    }
}
