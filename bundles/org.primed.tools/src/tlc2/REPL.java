package tlc2;

import org.primed.tools.internal.Subcommand;

/** {@code primed repl}, under the name that scripts and editors start. */
public final class REPL {
    private REPL() {
    }

    public static void main(String[] arguments) {
        Subcommand.start(arguments, "repl");
    }
}
