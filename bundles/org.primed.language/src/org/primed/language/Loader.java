package org.primed.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.primed.language.internal.load.LoadedSpecification;
import org.primed.language.internal.load.ModuleCache;
import org.primed.language.internal.load.ModuleSearch;
import org.primed.syntax.FileException;
import org.primed.syntax.Source;

/**
 * Loads specifications. A module is sought beside the root, then on the library path, then after the root's end line,
 * and last in the {@link Library}. A loader remembers what it has read: a module is parsed again only when its text has
 * changed, and resolved again only when it or something that it uses has. It may be shared between threads.
 */
public final class Loader {
    private final List<Path> libraryPath;
    private final SourceProvider provider;
    private final ModuleCache cache = new ModuleCache();

    public Loader(List<Path> libraryPath) {
        this(libraryPath, SourceProvider.DISK);
    }

    public Loader(List<Path> libraryPath, SourceProvider provider) {
        this.libraryPath = List.copyOf(libraryPath);
        this.provider = provider;
    }

    /** Throws only when the root itself cannot be read. Any other fault is among the diagnostics. */
    public Specification load(Path root) throws IOException {
        Source source = provider.read(root);
        if (source == null) {
            throw new FileException("read", root,
                    Files.isDirectory(root) ? "it is a folder" : "there is no such file or folder");
        }
        return load(cache.known(source));
    }

    /**
     * The root module's source is {@code root} itself. That of any other module may be an earlier source with the same
     * path and text.
     */
    public Specification load(Source root) {
        return LoadedSpecification.load(root, new ModuleSearch(root, libraryPath, provider, cache));
    }
}
