package org.primed.cli.internal.repl;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where entries come from. */
interface Lines {
    /** Null at the end of the input. {@code continues} says that the line goes on with an entry. */
    @Nullable String read(boolean continues) throws IOException;
}
