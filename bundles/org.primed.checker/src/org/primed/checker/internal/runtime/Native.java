package org.primed.checker.internal.runtime;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.Val;
import org.primed.language.term.Symbol.Definition;

/**
 * An operator implemented in Java. Its arguments may be opaque; an operator argument is a {@link Closure}, and so is
 * one at a position in {@code delayed}, which takes no arguments itself. It fails by throwing {@link EvalError}.
 */
public record Native(Effect effect, Set<Integer> delayed, Body body) {
    public interface Body {
        /** The array is the callee's own. */
        Val apply(Host host, Val[] arguments);
    }

    /** Finds the natives of one run. */
    public interface Finder {
        /** Null where the TLA+ definition is to be used. */
        @Nullable Native find(Definition definition);
    }

    public static Native pure(Body body) {
        return new Native(Effect.NONE, Set.of(), body);
    }

    public static Native of(Effect effect, Body body) {
        return new Native(effect, Set.of(), body);
    }
}
