package org.primed.ui.explore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckEvent.StateFound;
import org.primed.checker.CheckEvent.TransitionFound;

/** Collects a run's states and transitions, from any thread. It keeps only the first, so the IDE's memory is safe. */
public final class StateGraph implements Consumer<CheckEvent> {
    private static final int MAX_STATES = 50_000;
    private static final int MAX_TRANSITIONS = 1_000_000;

    private final List<StateFound> states = new ArrayList<>();
    private final Set<Long> ids = new HashSet<>();
    private final List<TransitionFound> transitions = new ArrayList<>();
    private boolean truncated;

    /** What had arrived at one moment. {@code truncated} says that more did than was kept. */
    public record Snapshot(List<StateFound> states, List<TransitionFound> transitions, boolean truncated) { }

    @Override
    public synchronized void accept(CheckEvent event) {
        if (event instanceof StateFound found) {
            if (states.size() == MAX_STATES) {
                truncated = true;
            } else if (ids.add(found.id())) {
                states.add(found);
            }
        } else if (event instanceof TransitionFound found) {
            if (transitions.size() == MAX_TRANSITIONS) {
                truncated = true;
            } else if (ids.contains(found.from()) && ids.contains(found.to())) {
                transitions.add(found);
            }
        }
    }

    public synchronized boolean isTruncated() {
        return truncated;
    }

    public synchronized Snapshot snapshot() {
        return new Snapshot(List.copyOf(states), List.copyOf(transitions), truncated);
    }
}
