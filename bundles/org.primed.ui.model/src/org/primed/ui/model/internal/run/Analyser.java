package org.primed.ui.model.internal.run;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.cli.ModelRun;
import org.primed.cli.UsageException;
import org.primed.language.Specification;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.Field;
import org.primed.model.Model;
import org.primed.model.ModelException;
import org.primed.model.ModelFile;
import org.primed.model.ModelResolution;
import org.primed.model.Part;
import org.primed.model.ResolvedModel;
import org.primed.model.RunOption;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;
import org.primed.ui.model.internal.report.Notice;
import org.primed.ui.model.internal.run.Problem.Site;

/** Makes one {@link Analysis}. Whatever is wrong with the input becomes a problem, never an exception. */
final class Analyser {
    private final Specs specs;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<Source> inputs = new LinkedHashSet<>();
    private @Nullable Specification spec;
    private @Nullable ModelRun settings;

    Analyser(Specs specs) {
        this.specs = specs;
    }

    Analysis analyse(Target target) {
        try {
            Source text = specs.read(target.file());
            inputs.add(text);
            Path root = target.spec();
            return root == null ? analyse(ModelFile.parse(text), target.file()) : analyse(text, target.file(), root);
        } catch (ModelException malformed) {
            report(List.of(malformed.diagnostic()));
        } catch (IOException unreadable) {
            fail(new Site.Elsewhere(), unreadable);
        }
        return conclude(null, null);
    }

    Analysis analyse(Model model, Path file) {
        Specification loaded = load(model, file);
        if (loaded == null || loaded.hasErrors()) {
            return conclude(null, null);
        }
        // The trace explorer reports what is wrong with its own expressions.
        var resolution = ModelResolution.of(model.withFormulas(Part.TRACE_EXPRESSIONS, List.of()), loaded);
        resolution.problems().forEach(found ->
                problems.add(new Problem(Site.of(found.field()), Notice.of(found.diagnostic()))));
        ModelFile.unknownKeys(model).forEach(key -> problems.add(Problem.elsewhere(
                new Notice(false, "The model's file has the key `" + key + "`, which means nothing here.", null))));
        return conclude(resolution.model(), resolution.definitions().get(Field.of(Part.CONSTANT_EXPRESSION)));
    }

    private Analysis analyse(Source text, Path file, Path root) {
        Config embedded = file.equals(root) ? Config.embeddedIn(text, Target.stem(root)) : null;
        Config config = embedded == null ? Config.parse(text) : embedded;
        Specification loaded = load(Model.of(root.toString()), file);
        report(config.diagnostics());
        if (loaded == null || hasError()) {
            return conclude(null, null);
        }
        var resolution = ConfigResolution.of(config, loaded);
        report(resolution.diagnostics());
        return conclude(resolution.model(), null);
    }

    private @Nullable Specification load(Model model, Path file) {
        try {
            settings = ModelRun.of(model, file);
        } catch (UsageException wrongFlags) {
            fail(new Site.InOption(RunOption.EXTRA_FLAGS), wrongFlags);
        } catch (InvalidPathException wrongName) {
            fail(new Site.InSpecName(), wrongName);
        }
        try {
            Specification loaded =
                    specs.load(ModelFile.specOf(file, model), settings == null ? List.of() : settings.libraryPath());
            spec = loaded;
            keepSources(loaded);
            report(loaded.diagnostics());
        } catch (IOException | InvalidPathException unreadable) {
            fail(new Site.InSpecName(), unreadable);
        }
        return spec;
    }

    private Analysis conclude(@Nullable ResolvedModel resolved, @Nullable Definition constantExpression) {
        Plan plan = null;
        if (resolved != null && settings != null && !hasError()) {
            try {
                plan = new Plan(settings.adjust(resolved), settings, constantExpression);
                keepSources(plan.model().specification());
            } catch (UsageException wrongFlags) {
                fail(new Site.InOption(RunOption.EXTRA_FLAGS), wrongFlags);
            }
        }
        var errorsFirst = new ArrayList<>(problems);
        errorsFirst.sort(Comparator.comparing(problem -> !problem.notice().isError()));
        return new Analysis(spec, plan, List.copyOf(errorsFirst), List.copyOf(inputs));
    }

    private void keepSources(Specification specification) {
        specification.modules().stream().map(module -> module.source()).filter(source -> source.path() != null)
                .forEach(inputs::add);
    }

    private boolean hasError() {
        return problems.stream().anyMatch(problem -> problem.notice().isError());
    }

    private void report(List<Diagnostic> diagnostics) {
        diagnostics.forEach(diagnostic -> problems.add(Problem.elsewhere(Notice.of(diagnostic))));
    }

    private void fail(Site site, Exception cause) {
        problems.add(new Problem(site, Notice.error(String.valueOf(cause.getMessage()))));
    }
}
