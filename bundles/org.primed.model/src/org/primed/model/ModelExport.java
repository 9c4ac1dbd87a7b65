package org.primed.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.model.internal.resolve.ModelResolver;
import org.primed.model.internal.resolve.TlcFiles;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.FileException;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;

/**
 * A model as files that TLC runs. {@code name} is {@code MC}, with a number after it where the spec has a module of
 * that name. {@code modules} are the user's, and those of the proof library, which TLC does not have.
 */
public record ModelExport(String name, String module, String config, List<Source> modules) {
    /** With the two that they extend. */
    private static final String PROOF_MODULES = "TLAPS|.*Theorems|.*Induction|Functions|Folds";

    /** @throws ModelException with the first error of the spec or the model */
    public static ModelExport of(Model model, Specification specification) throws ModelException {
        var resolver = new ModelResolver(model, specification);
        ModelResolution resolution = resolver.resolve();
        ResolvedModel resolved = resolution.model();
        if (resolved == null) {
            throw new ModelException(Stream.concat(specification.diagnostics().stream(),
                    resolution.problems().stream().map(ModelResolution.Problem::diagnostic))
                    .filter(Diagnostic::isError).findFirst().orElseThrow());
        }
        List<Source> modules = resolved.specification().modules().stream().map(Module::source).distinct()
                .filter(source -> source.path() != null || source.moduleName().matches(PROOF_MODULES)).toList();
        String name = freeName(modules);
        var files = new TlcFiles(name, specification.root().name(), model, resolver, resolved);
        return new ModelExport(name, files.module(), files.config(), modules);
    }

    /**
     * Writes the module, its {@code .cfg} and a copy of each module that lies elsewhere, and returns the module's file.
     * Replaces files only in a folder that holds an earlier export.
     */
    public Path writeTo(Path folder) throws FileException {
        Path root = folder.resolve(name + ".tla");
        var texts = new LinkedHashMap<Path, String>();
        try {
            Files.createDirectories(folder);
            for (Source source : modules) {
                Path copy = folder.resolve(source.moduleName() + ".tla");
                if (!Files.exists(copy) || source.path() instanceof Path file && !Files.isSameFile(copy, file)) {
                    texts.put(copy, source.text());
                }
            }
        } catch (IOException failure) {
            throw new FileException("write to", folder, failure);
        }
        texts.put(root, module);
        texts.put(folder.resolve(name + ".cfg"), config);
        if (!Files.exists(root) || !TextFile.read(root).text().contains(TlcFiles.NOTICE)) {
            for (Map.Entry<Path, String> entry : texts.entrySet()) {
                if (Files.exists(entry.getKey()) && !TextFile.read(entry.getKey()).text().equals(entry.getValue())) {
                    throw new FileException("write", entry.getKey(), "it exists, and is not from an earlier export");
                }
            }
        }
        for (Map.Entry<Path, String> entry : texts.entrySet()) {
            TextFile.of(entry.getValue()).write(entry.getKey());
        }
        return root;
    }

    private static String freeName(List<Source> modules) {
        List<String> taken = modules.stream().map(Source::moduleName).toList();
        String name = "MC";
        for (int number = 2; taken.contains(name); number++) {
            name = "MC" + number;
        }
        return name;
    }
}
