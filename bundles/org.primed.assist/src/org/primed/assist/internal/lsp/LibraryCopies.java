package org.primed.assist.internal.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.assist.RefusedException;
import org.primed.assist.internal.text.Texts;
import org.primed.syntax.FileException;
import org.primed.syntax.Source;

/** Files for the shipped modules that a client is sent to, since it can open nothing else. They go at the end. */
final class LibraryCopies implements AutoCloseable {
    private final Map<String, Path> copies = new ConcurrentHashMap<>();
    private volatile @Nullable Path folder;

    Path copyOf(Source module) throws RefusedException {
        try {
            Path home = folder != null ? folder : Files.createTempDirectory("primed-library");
            folder = home;
            Path copy = Texts.normal(home.resolve(module.name()));
            if (copies.putIfAbsent(module.name(), copy) == null) {
                Files.writeString(copy, module.text()).toFile().setReadOnly();
            }
            return copy;
        } catch (IOException failure) {
            throw new RefusedException("Cannot make a copy of " + module.name() + ": " + FileException.reason(failure));
        }
    }

    boolean holds(Path file) {
        return copies.containsValue(file);
    }

    @Override
    public void close() {
        Stream.concat(copies.values().stream(), Stream.ofNullable(folder)).map(Path::toFile).forEach(file -> {
            file.setWritable(true);
            file.delete();
        });
    }
}
