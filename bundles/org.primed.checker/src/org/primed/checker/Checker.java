package org.primed.checker;

import java.util.function.Consumer;
import org.primed.model.ResolvedModel;

/** The way into the engine. */
public final class Checker {
    private Checker() {
    }

    public static Check check(ResolvedModel model, CheckOptions options) {
        throw new UnsupportedOperationException("The engine is not connected.");
    }

    /** {@code output} receives what the evaluated expressions print. */
    public static Inspector inspect(ResolvedModel model, CheckOptions options, Consumer<String> output) {
        throw new UnsupportedOperationException("The engine is not connected.");
    }
}
