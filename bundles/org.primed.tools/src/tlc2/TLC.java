package tlc2;

import org.primed.tools.internal.Subcommand;

/** {@code primed check}, under the name that scripts and editors start. */
public final class TLC {
    private TLC() {
    }

    public static void main(String[] arguments) {
        Subcommand.start(arguments, "check");
    }
}
