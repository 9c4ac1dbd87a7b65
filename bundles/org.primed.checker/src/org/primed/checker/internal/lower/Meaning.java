package org.primed.checker.internal.lower;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.Val;

/** What a symbol stands for at some place in a model. */
sealed interface Meaning permits Meaning.StateVariable, Meaning.Fixed, Meaning.Slot, Meaning.Standard,
        Meaning.Foreign, Meaning.Table, Meaning.Missing, Abbreviation {

    record StateVariable(int index, String name) implements Meaning { }

    record Fixed(Val value) implements Meaning { }

    /** A local. {@code uses} is what its value was computed from, in {@code mode}; a bound name uses nothing. */
    record Slot(Local local, int uses, @Nullable Mode mode) implements Meaning {
        static Slot bound(Local local) {
            return new Slot(local, Uses.NOTHING, null);
        }
    }

    /** An operator of a standard module that the engine has built in. */
    record Standard(StandardOperators.Form form) implements Meaning { }

    record Foreign(Native operator) implements Meaning { }

    /** An operator that the configuration gives values for, as in {@code F(1) = 2}. Keys are tuples of arguments. */
    record Table(String name, Map<Val, Val> values) implements Meaning { }

    /** Using it is an error with this message. */
    record Missing(String message) implements Meaning { }
}
