package org.primed.assist;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.primed.assist.internal.lsp.Server;

/** The editing services over the Language Server Protocol. */
public final class LanguageService {
    private LanguageService() {
    }

    /** Serves one client until it says exit or hangs up. The status is 0 if it asked for a shutdown first, else 1. */
    public static int serve(InputStream in, OutputStream out, List<Path> libraryPath) {
        return new Server(libraryPath).serve(in, out);
    }
}
