package org.primed.ui.model.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.primed.language.Specification;
import org.primed.model.Model;
import org.primed.model.ModelFile;
import org.primed.model.ModelTemplates;
import org.primed.model.config.Config;
import org.primed.syntax.Diagnostic;
import org.primed.ui.model.internal.parts.Launcher;
import org.primed.ui.model.internal.run.Specs;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.run.Targets;
import org.primed.ui.model.internal.service.RunsProvider;

/** Makes a model that checks what a {@code .cfg} does. */
public final class FromConfigHandler extends ModelCommand {
    public FromConfigHandler() {
        super("New Model from Configuration");
    }

    @Override
    void perform(Invocation invocation) throws IOException {
        if (!(invocation.file(Targets.CONFIG, "configuration").orElse(null) instanceof Path config)
                || !new Launcher(invocation.page()).saveEditors()) {
            return;
        }
        List<Target> targets = Targets.of(config);
        if (targets.isEmpty()) {
            throw new Refusal("There is no spec beside " + config.getFileName() + ".");
        }
        if (invocation.among(targets, "Which spec is " + config.getFileName() + " for?").map(Target::spec)
                .orElse(null) instanceof Path spec) {
            Specs specs = RunsProvider.runs().specs();
            Model model = invocation.compute(() -> convert(Config.parse(specs.read(config)), specs.load(spec)));
            Path proposed = ModelFile.unused(config.resolveSibling(""), Target.stem(config));
            if (NameDialog.ask(invocation, "Name of the new model:", proposed).orElse(null) instanceof Path file) {
                ModelFile.write(file, model.withSpec(String.valueOf(spec.getFileName())));
                NewModelHandler.show(invocation, file);
            }
        }
    }

    /** A broken configuration would give a model that silently checks less. */
    private static Model convert(Config config, Specification spec) throws Refusal {
        for (Diagnostic fault : config.diagnostics()) {
            if (fault.isError()) {
                throw new Refusal("Mend the configuration first. " + fault.range() + ": " + fault.message());
            }
        }
        return ModelTemplates.fromConfig(config, spec);
    }
}
