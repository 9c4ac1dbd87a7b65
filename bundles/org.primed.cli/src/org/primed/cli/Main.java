package org.primed.cli;

import java.util.List;
import org.primed.cli.internal.Commands;
import org.primed.cli.internal.Console;

/** The command line. */
public final class Main implements Runnable {
    /** Specs nest and recurse deeply. Only the part that is used takes memory. */
    private static final long STACK_BYTES = 512L << 20;

    private final List<String> arguments;

    private Main(List<String> arguments) {
        this.arguments = arguments;
    }

    public static void main(String[] arguments) {
        new Thread(null, new Main(List.of(arguments)), "primed", STACK_BYTES).start();
    }

    @Override
    public void run() {
        // Unlike exit, halt does not start the logging system, and also works while Ctrl+C is being handled.
        Runtime.getRuntime().halt(Commands.run(arguments, Console.ofProcess()));
    }
}
