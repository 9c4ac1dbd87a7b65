package pcal;

import org.primed.tools.internal.Subcommand;

/** {@code primed translate -tool}, under the name that scripts and editors start. */
public final class trans {
    private trans() {
    }

    public static void main(String[] arguments) {
        Subcommand.start(arguments, "translate", "-tool");
    }
}
