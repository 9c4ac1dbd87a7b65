package tla2sany;

import org.primed.tools.internal.Subcommand;

/** {@code primed parse -tool}, under the name that scripts and editors start. */
public final class SANY {
    private SANY() {
    }

    public static void main(String[] arguments) {
        Subcommand.start(arguments, "parse", "-tool");
    }
}
