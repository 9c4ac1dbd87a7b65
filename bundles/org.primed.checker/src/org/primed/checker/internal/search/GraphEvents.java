package org.primed.checker.internal.search;

import org.primed.checker.CheckEvent;
import org.primed.checker.internal.value.Val;

/** Tells the listener of states and transitions, which it knows by fingerprint. */
record GraphEvents(Run run) {
    void state(long fingerprint, Val[] state, boolean initial) {
        run.send(new CheckEvent.StateFound(fingerprint, run.program().export(state), initial));
    }

    void transition(long from, long to, int action) {
        run.send(new CheckEvent.TransitionFound(from, to, run.program().actions().get(action).name()));
    }
}
