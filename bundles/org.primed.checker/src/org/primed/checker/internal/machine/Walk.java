package org.primed.checker.internal.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.primed.checker.internal.value.Val;

/** The behaviour that one thread of a simulation is on, as far as a spec can ask about it. */
public final class Walk {
    private final long[] stepsByAction;
    private final List<Consumer<Val[]>> deferred = new ArrayList<>();
    private long number;
    private int drawnAction;

    public Walk(int actions) {
        stepsByAction = new long[actions];
    }

    public void begin(long behaviour) {
        number = behaviour;
        drawnAction = 0;
        Arrays.fill(stepsByAction, 0);
        deferred.clear();
    }

    /** The successors of this action are checked next. */
    public void draw(int action) {
        drawnAction = action;
    }

    /** The behaviour goes on with one of those successors. */
    public void take(Val[] successor) {
        // By index, as deferred work may defer more.
        for (int i = 0; i < deferred.size(); i++) {
            deferred.get(i).accept(successor);
        }
        deferred.clear();
        stepsByAction[drawnAction]++;
    }

    /** Puts work off until the next step is chosen. It then gets the very row that was checked. */
    public void defer(Consumer<Val[]> work) {
        deferred.add(work);
    }

    /** Counted from 1, and 0 before the first. */
    public long number() {
        return number;
    }

    public int drawnAction() {
        return drawnAction;
    }

    public long stepsOf(int action) {
        return stepsByAction[action];
    }
}
