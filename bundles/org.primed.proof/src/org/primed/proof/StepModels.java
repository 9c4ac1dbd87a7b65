package org.primed.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.model.Model;
import org.primed.model.ModelFile;
import org.primed.model.ModelResolution;
import org.primed.model.ResolvedModel;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.proof.internal.context.Place;
import org.primed.proof.internal.formula.Lists;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;

/** The models that a step can be tested on: the model files and {@code .cfg} files beside its module. */
public final class StepModels {
    private static final String CONFIG = ".cfg";

    private StepModels() {
    }

    /** Model files first, each kind by name. */
    public static List<Path> beside(Path module) throws IOException {
        Path folder = module.toAbsolutePath().resolveSibling("");
        try (Stream<Path> files = Files.list(folder)) {
            return Lists.joined(ModelFile.in(folder),
                    files.filter(file -> file.toString().endsWith(CONFIG)).sorted().toList());
        }
    }

    /** Resolves a model against a specification, together with the model's own module, which may be another. */
    public static ResolvedModel resolve(Path file, Specification specification)
            throws IOException, NotApplicableException {
        String name = file.getFileName().toString();
        if (name.endsWith(CONFIG)) {
            Config config = Config.parse(TextFile.read(file).source(file));
            Path module = file.resolveSibling(name.substring(0, name.length() - CONFIG.length()) + ".tla");
            ConfigResolution resolution = ConfigResolution.of(config, including(module, specification));
            return orRefuse(resolution.model(), name, Lists.joined(config.diagnostics(), resolution.diagnostics()));
        }
        Model model = ModelFile.read(file);
        ModelResolution resolution = ModelResolution.of(model, including(ModelFile.specOf(file, model), specification));
        return orRefuse(resolution.model(), name,
                resolution.problems().stream().map(ModelResolution.Problem::diagnostic).toList());
    }

    private static Specification including(Path module, Specification specification) throws NotApplicableException {
        String name = new Source(module.getFileName().toString(), null, "").moduleName();
        if (specification.module(name) != null || !Files.isRegularFile(module)) {
            return specification;
        }
        Specification both = specification.extend(List.of(name), List.of());
        Place.requireNoErrors(both);
        return both;
    }

    private static ResolvedModel orRefuse(@Nullable ResolvedModel model, String name, List<Diagnostic> diagnostics)
            throws NotApplicableException {
        if (model == null) {
            throw new NotApplicableException(name + " does not fit this module" + diagnostics.stream()
                    .filter(Diagnostic::isError).findFirst().map(error -> ": " + error.message()).orElse("."));
        }
        return model;
    }
}
