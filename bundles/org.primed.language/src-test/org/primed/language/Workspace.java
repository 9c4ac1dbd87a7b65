package org.primed.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;

/** Module files that exist only in memory. */
final class Workspace implements SourceProvider {
    static final Path FOLDER = Path.of("specs");

    private final Map<Path, String> files = new HashMap<>();
    private final Loader loader;

    Workspace(Path... libraryPath) {
        loader = new Loader(List.of(libraryPath), this);
    }

    /** Loads a module named M with this body, which starts on line 2. */
    static Specification of(String body) {
        return new Workspace().module("M", body).load("M");
    }

    /** As {@link #of}, and fails on any diagnostic. */
    static Specification valid(String body) {
        Specification specification = of(body);
        assertEquals(List.of(), specification.diagnostics());
        return specification;
    }

    static Symbol.Definition definition(Specification specification, String name) {
        return assertInstanceOf(Symbol.Definition.class, specification.root().lookup(name));
    }

    static List<String> codes(Specification specification) {
        return specification.diagnostics().stream().map(Diagnostic::code).toList();
    }

    static List<String> names(Collection<? extends Symbol> symbols) {
        return symbols.stream().map(Symbol::name).toList();
    }

    static String text(String name, String body) {
        return "---- MODULE " + name + " ----\n" + body + "\n====\n";
    }

    Workspace module(String name, String body) {
        return file(FOLDER.resolve(name + ".tla"), text(name, body));
    }

    Workspace file(Path path, String text) {
        files.put(path, text);
        return this;
    }

    Specification load(String name) {
        try {
            return loader.load(FOLDER.resolve(name + ".tla"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public @Nullable Source read(Path file) {
        String text = files.get(file);
        return text == null ? null : TextFile.of(text).source(file);
    }
}
