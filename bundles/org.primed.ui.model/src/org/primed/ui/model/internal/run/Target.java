package org.primed.ui.model.internal.run;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.primed.cli.ModelRun;
import org.primed.cli.UsageException;
import org.primed.model.ModelFile;

/**
 * What can be run: a model file, which names its own spec, or a configuration with its spec. The configuration's file
 * is the spec's own where the spec embeds it.
 */
public record Target(Path file, @Nullable Path spec) {
    public static Target model(Path file) {
        return new Target(file, null);
    }

    public boolean isModel() {
        return spec == null;
    }

    public String name() {
        if (spec == null) {
            return ModelFile.name(file);
        }
        return stem(spec).equals(stem(file)) ? String.valueOf(file.getFileName())
                : file.getFileName() + " on " + spec.getFileName();
    }

    /** Reads the model's file. */
    public boolean asksToRunPrograms() {
        try {
            return isModel() && ModelRun.of(ModelFile.read(file), file).options().allowsExec;
        } catch (IOException | UsageException | InvalidPathException cannotRun) {
            return false;
        }
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
