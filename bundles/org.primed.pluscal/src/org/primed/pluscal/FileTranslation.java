package org.primed.pluscal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.primed.pluscal.internal.module.ConfigText;
import org.primed.pluscal.internal.module.Pipeline;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.FileException;
import org.primed.syntax.TextFile;

/** A translation of a file on disk: its diagnostics, and the files that were written, the module first. */
public record FileTranslation(List<Diagnostic> diagnostics, List<Path> written) {
    /** Writes nothing if the algorithm has errors. Every file keeps its encoding, and is replaced in one step. */
    public static FileTranslation run(Path module, TranslatorOptions options) throws FileException {
        TextFile file = TextFile.read(module);
        try {
            Pipeline pipeline = Pipeline.run(file.source(module), options);
            Translation translation = PlusCal.translation(pipeline);
            String text = translation.edit().orElseThrow().applyTo(file.text());
            return new FileTranslation(translation.diagnostics(), write(module, file, text, pipeline));
        } catch (Refusal refusal) {
            return new FileTranslation(refusal.errors(), List.of());
        }
    }

    public boolean succeeded() {
        return !written.isEmpty();
    }

    private static List<Path> write(Path module, TextFile before, String text, Pipeline pipeline)
            throws FileException {
        List<Path> written = new ArrayList<>(List.of(module));
        Path configPath = sibling(module, ".cfg");
        boolean writeConfig = pipeline.options().writeConfig();
        // Read first, so that an unreadable .cfg leaves everything as it was.
        TextFile config = writeConfig && Files.exists(configPath) ? TextFile.read(configPath) : TextFile.of("");
        if (pipeline.options().writeBackup()) {
            written.add(sibling(module, ".old"));
            before.write(written.getLast());
        }
        new TextFile(text, before.encoding()).write(module);
        if (writeConfig) {
            config.withText(ConfigText.update(config.text(), pipeline)).write(configPath);
            written.add(configPath);
        }
        return written;
    }

    private static Path sibling(Path module, String extension) {
        String name = String.valueOf(module.getFileName());
        boolean suffixed = name.toLowerCase(Locale.ROOT).endsWith(".tla");
        String base = suffixed ? name.substring(0, name.length() - ".tla".length()) : name;
        return module.resolveSibling(base + extension);
    }
}
