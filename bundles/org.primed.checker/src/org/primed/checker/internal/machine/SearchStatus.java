package org.primed.checker.internal.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckEvent;
import org.primed.checker.internal.value.Val;

/** What a spec can ask of the search through TLCGet, TLCSet and TLCExt. Called on the machine's own thread. */
public interface SearchStatus {
    /** Counted from 0. */
    int worker();

    /** The length of the path to the state being expanded, or 0 while initial states are computed. */
    int level();

    /** The path to the state being expanded, that state included. May be slow; replays on another machine. */
    List<Val[]> path();

    CheckEvent.Statistics statistics();

    /** Ends the search soon, without a violation, as complete. */
    void requestExit();

    /** Null except in a simulation. */
    default @Nullable Walk walk() {
        return null;
    }
}
