package org.primed.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckOptions;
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
import org.primed.syntax.TextFile;

/** The models that a step can be tested on: the model files and {@code .cfg} files beside its module. */
public final class StepModels {
    private static final String CONFIG = ".cfg";

    private StepModels() {
    }

    /** At least one. Model files come first, and then the {@code .cfg} files that are named after a module in use. */
    public static List<Path> of(Specification specification) throws IOException, NotApplicableException {
        Path module = specification.root().source().path();
        List<Path> models = new ArrayList<>();
        if (module != null) {
            Path folder = module.toAbsolutePath().resolveSibling("");
            models.addAll(ModelFile.in(folder));
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(CONFIG)).sorted()
                        .sorted(Comparator.comparing(file -> specification.module(stem(file)) == null))
                        .forEach(models::add);
            }
        }
        if (models.isEmpty()) {
            throw new NotApplicableException("There is no model or .cfg file beside this module to take the constants "
                    + "from. Make one with Model > New Model.");
        }
        return models;
    }

    /** The model's own module may be another than the obligation's. */
    public static StepTest test(Obligation obligation, Path model) throws IOException, NotApplicableException {
        Specification specification = obligation.context().specification();
        Place.requireNoErrors(specification);
        CheckOptions options = new CheckOptions();
        options.workingFolder = model.toAbsolutePath().resolveSibling("");
        options.overridePath = List.of(options.workingFolder);
        return new StepTest(obligation, resolve(model, specification), options);
    }

    private static ResolvedModel resolve(Path file, Specification specification)
            throws IOException, NotApplicableException {
        String name = file.getFileName().toString();
        if (name.endsWith(CONFIG)) {
            Config config = Config.parse(TextFile.read(file).source(file));
            Path module = file.resolveSibling(stem(file) + ".tla");
            ConfigResolution resolution = ConfigResolution.of(config, including(module, specification));
            return orRefuse(resolution.model(), name, Lists.joined(config.diagnostics(), resolution.diagnostics()));
        }
        Model model = ModelFile.read(file);
        ModelResolution resolution = ModelResolution.of(model, including(ModelFile.specOf(file, model), specification));
        return orRefuse(resolution.model(), name,
                resolution.problems().stream().map(ModelResolution.Problem::diagnostic).toList());
    }

    private static Specification including(Path module, Specification specification) throws NotApplicableException {
        String name = stem(module);
        if (specification.module(name) != null || !Files.isRegularFile(module)) {
            return specification;
        }
        Specification both = specification.extend(List.of(name), List.of());
        Place.requireNoErrors(both);
        return both;
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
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
