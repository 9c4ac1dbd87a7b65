package org.primed.typeset;

import java.nio.file.Path;
import org.primed.syntax.FileException;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;

/** The modules of the tests. */
final class Samples {
    private Samples() {
    }

    static Source showcase() throws FileException {
        Path file = Path.of(System.getProperty("primed.root"),
                "bundles/org.primed.typeset/src-test/org/primed/typeset/Showcase.tla");
        return TextFile.read(file).source(file);
    }

    static Source module(String body) {
        return new Source("M.tla", null, "---- MODULE M ----\n" + body + "\n====\n");
    }
}
