package org.primed.checker.internal.evaluate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.Val;

/** The values of the locals in scope. Immutable. */
public final class Bindings {
    public static final Bindings NONE = new Bindings(-1, BoolVal.FALSE, null);

    private final int local;
    private final Val value;
    private final @Nullable Bindings outer;

    private Bindings(int local, Val value, @Nullable Bindings outer) {
        this.local = local;
        this.value = value;
        this.outer = outer;
    }

    public Bindings with(Local name, Val bound) {
        return new Bindings(name.number(), bound, this);
    }

    public Bindings with(List<Local> names, Val[] values) {
        Bindings all = this;
        for (int i = 0; i < values.length; i++) {
            all = all.with(names.get(i), values[i]);
        }
        return all;
    }

    Val get(Local name) {
        for (Bindings binding = this; binding != null; binding = binding.outer) {
            if (binding.local == name.number()) {
                return binding.value;
            }
        }
        throw new IllegalStateException(name.name() + " is not bound.");
    }

    /** Drops an earlier call's parameters and all after them, so that recursion does not lengthen the list. */
    Bindings forCall(List<Local> parameters, Val[] arguments) {
        if (!parameters.isEmpty()) {
            for (Bindings binding = this; binding.outer != null; binding = binding.outer) {
                if (binding.local == parameters.get(0).number()) {
                    return binding.outer.with(parameters, arguments);
                }
            }
        }
        return with(parameters, arguments);
    }
}
