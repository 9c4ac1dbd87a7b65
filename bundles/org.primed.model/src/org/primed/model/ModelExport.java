package org.primed.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.model.internal.resolve.ModelResolver;
import org.primed.model.internal.resolve.TlcFiles;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.FileException;
import org.primed.syntax.TextFile;

/**
 * A model as files that TLC runs. {@code name} is {@code MC}, with a number after it where the spec has a module of
 * that name. {@code modules} has the text of each of the user's modules, by its file.
 */
public record ModelExport(String name, String module, String config, Map<Path, String> modules) {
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
        var modules = new LinkedHashMap<Path, String>();
        for (Module module : resolved.specification().modules()) {
            if (module.source().path() instanceof Path file) {
                modules.put(file, module.source().text());
            }
        }
        String name = freeName(resolved.specification());
        var files = new TlcFiles(name, specification.root().name(), model, resolver, resolved);
        return new ModelExport(name, files.module(), files.config(), Map.copyOf(modules));
    }

    /** Writes the module, its {@code .cfg} and a copy of each module that lies elsewhere. Returns the module's file. */
    public Path writeTo(Path folder) throws FileException {
        try {
            Files.createDirectories(folder);
            for (Map.Entry<Path, String> entry : modules.entrySet()) {
                Path copy = folder.resolve(entry.getKey().getFileName());
                if (!Files.exists(copy) || !Files.isSameFile(copy, entry.getKey())) {
                    TextFile.of(entry.getValue()).write(copy);
                }
            }
        } catch (IOException failure) {
            throw failure instanceof FileException known ? known : new FileException("write to", folder, failure);
        }
        Path file = folder.resolve(name + ".tla");
        TextFile.of(module).write(file);
        TextFile.of(config).write(folder.resolve(name + ".cfg"));
        return file;
    }

    private static String freeName(Specification specification) {
        var taken = specification.modules().stream().map(Module::name).toList();
        String name = "MC";
        for (int number = 2; taken.contains(name); number++) {
            name = "MC" + number;
        }
        return name;
    }
}
