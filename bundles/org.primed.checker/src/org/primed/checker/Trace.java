package org.primed.checker;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A behaviour, or the start of one. It has no steps when an error comes before any state. */
public record Trace(List<Step> steps, Ending ending) {
    public static final Trace EMPTY = new Trace(List.of(), new Ending.Open());

    /** {@code action} led here, and is null for an initial state. {@code shown} is the state, or its ALIAS. */
    public record Step(@Nullable Action action, State state, State shown) { }

    public sealed interface Ending {
        /** What follows does not matter. */
        record Open() implements Ending { }

        /** The last state repeats for ever. */
        record Stuttering() implements Ending { }

        /** {@code action} leads from the last state back to the step with this index, counted from 0. */
        record Loop(int index, Action action) implements Ending { }
    }
}
