package org.primed.checker;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/** What a check reports. Events arrive one at a time, on any thread; {@link Finished} is always the last. */
public sealed interface CheckEvent {
    /** {@code seed} is the one in use, also when none was asked for. */
    record Started(int workers, long seed) implements CheckEvent { }

    record InitialStatesFound(long generated, long distinct) implements CheckEvent { }

    /** Sent a few times a second. */
    record Progress(Statistics statistics) implements CheckEvent { }

    /** Output of Print and its relatives. */
    record Printed(String text) implements CheckEvent { }

    record Warning(String message, @Nullable Range range) implements CheckEvent { }

    record Violated(Violation violation) implements CheckEvent { }

    record CheckingLiveness(long states, boolean complete) implements CheckEvent { }

    record CheckpointSaved(Path folder) implements CheckEvent { }

    record Recovered(Path folder, Statistics statistics) implements CheckEvent { }

    /** Totals so far; the first action is the initial predicate. {@code expressions} is empty unless asked for. */
    record Coverage(List<ActionCount> actions, List<ExpressionCount> expressions) implements CheckEvent { }

    /** With {@link CheckOptions#recordsGraph}: a distinct state, sent before any transition that names it. */
    record StateFound(long id, State state, boolean initial) implements CheckEvent { }

    /** With {@link CheckOptions#recordsGraph}. */
    record TransitionFound(long from, long to, String action) implements CheckEvent { }

    /** With {@link CheckOptions#recordsBehaviours}: one behaviour of a simulation, numbered from 1. */
    record BehaviourFound(long number, Trace trace) implements CheckEvent { }

    record Finished(Outcome outcome) implements CheckEvent { }

    /** In a simulation {@code distinct} and {@code queued} are -1; outside one {@code behaviours} is 0. */
    record Statistics(Duration elapsed, int depth, long generated, long distinct, long queued, long behaviours) { }

    record ActionCount(String name, Range range, long generated, long distinct) { }

    record ExpressionCount(Range range, long evaluations) { }
}
