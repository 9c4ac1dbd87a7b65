package org.primed.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;

/** Supplies the text of module files, so that an editor can stand its unsaved buffers in for them. */
public interface SourceProvider {
    /** Reads files as they are saved. */
    SourceProvider DISK = new SourceProvider() {
        @Override
        public @Nullable Source read(Path file) throws IOException {
            return Files.isRegularFile(file) ? TextFile.read(file).source(file) : null;
        }
    };

    /** Null where there is no such file. Called on a thread of the loader's own, while the caller of load waits. */
    @Nullable Source read(Path file) throws IOException;
}
