package org.primed.checker;

import java.util.function.Consumer;
import org.primed.checker.internal.inspect.ModelInspector;
import org.primed.checker.internal.program.ModelCheck;
import org.primed.model.ResolvedModel;

/** The way into the engine. */
public final class Checker {
    private Checker() {
    }

    public static Check check(ResolvedModel model, CheckOptions options) {
        return new ModelCheck(model, options);
    }

    /** {@code output} receives what the evaluated expressions print. */
    public static Inspector inspect(ResolvedModel model, CheckOptions options, Consumer<String> output) {
        return new ModelInspector(model, options, output);
    }
}
