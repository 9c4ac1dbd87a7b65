package tla2tex;

import org.primed.tools.internal.Subcommand;

/** {@code primed tex}, under the name that scripts and editors start. */
public final class TLA {
    private TLA() {
    }

    public static void main(String[] arguments) {
        Subcommand.start(arguments, "tex");
    }
}
