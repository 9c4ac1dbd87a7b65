package org.primed.syntax.internal.parser;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.primed.syntax.Parser;

/** Lets text nest up to the limit, however small the caller's stack is. */
public final class Nesting {
    public static final String MESSAGE = "This is nested more than " + Parser.MAX_NESTING
            + " levels deep, which is the limit; name some of its parts with definitions";

    /** Nearly all text stays within this depth, which any thread's stack can take. */
    private static final int SHALLOW = 60;
    private static final long DEEP_STACK_BYTES = 64L << 20;

    /** Abandons a parse that has to start again on a larger stack. */
    static final class NeedsDeepStack extends RuntimeException {
        NeedsDeepStack() {
            super(null, null, false, false);
        }
    }

    private Nesting() {
    }

    /** {@code parse} is given the depth that its stack allows. */
    static <T> T withEnoughStack(IntFunction<T> parse) {
        try {
            return parse.apply(SHALLOW);
        } catch (NeedsDeepStack _) {
            return CompletableFuture.supplyAsync(() -> parse.apply(Integer.MAX_VALUE),
                    Thread.ofPlatform().name("Deep parse").daemon().stackSize(DEEP_STACK_BYTES)::start).join();
        }
    }
}
