package org.primed.pluscal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.primed.syntax.Source;

/** Builds and translates the modules of the tests. */
final class Modules {
    private Modules() {
    }

    static Path cases() {
        return Path.of(System.getProperty("primed.root"),
                "bundles/org.primed.pluscal/src-test/org/primed/pluscal/cases");
    }

    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.list(cases())) {
            return files.filter(file -> file.toString().endsWith(".tla")).sorted().toList();
        }
    }

    static Source source(String text) {
        return new Source("M.tla", null, text);
    }

    /** A module whose second line starts the algorithm. */
    static String around(String algorithm) {
        return "---- MODULE M ----\n(* " + algorithm + "\n*)\n====\n";
    }

    static String translated(String text, String... flags) {
        Translation translation = PlusCal.translate(source(text), TranslatorOptions.DEFAULT.with(List.of(flags)));
        assertEquals(List.of(), translation.diagnostics());
        return translation.edit().orElseThrow().applyTo(text);
    }
}
