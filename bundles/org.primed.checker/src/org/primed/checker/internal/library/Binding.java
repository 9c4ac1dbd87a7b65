package org.primed.checker.internal.library;

import java.util.Set;
import org.primed.checker.internal.runtime.Effect;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.Val;

/** Makes the native for the operator of a given name. */
record Binding(String name) {
    interface Operation {
        Val apply(Call call);
    }

    Native pure(Operation operation) {
        return with(Effect.NONE, operation);
    }

    Native with(Effect effect, Operation operation) {
        return delaying(Set.of(), effect, operation);
    }

    /** The arguments at the {@code delayed} positions arrive as operators without parameters. */
    Native delaying(Set<Integer> delayed, Effect effect, Operation operation) {
        return new Native(effect, delayed, (host, arguments) -> operation.apply(new Call(name, host, arguments)));
    }
}
