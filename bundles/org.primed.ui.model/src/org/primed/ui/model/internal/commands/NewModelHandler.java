package org.primed.ui.model.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.primed.model.Model;
import org.primed.model.ModelFile;
import org.primed.model.ModelTemplates;
import org.primed.ui.model.internal.parts.Launcher;
import org.primed.ui.model.internal.parts.ModelEditor;
import org.primed.ui.model.internal.run.Specs;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.run.Targets;
import org.primed.ui.model.internal.service.RunsProvider;
import org.primed.ui.model.internal.service.Workspace;

/** Makes a model beside a spec, filled in as far as the spec tells. */
public final class NewModelHandler extends ModelCommand {
    public NewModelHandler() {
        super("New Model");
    }

    @Override
    void perform(Invocation invocation) throws IOException {
        if (invocation.subject() instanceof Path model && model.toString().endsWith(ModelFile.EXTENSION)) {
            create(invocation, ModelFile.specOf(model, ModelFile.read(model)), "");
        } else if (invocation.file(Targets.SPEC, "spec").orElse(null) instanceof Path spec) {
            create(invocation, spec, "");
        }
    }

    /** {@code reason} comes before the question for a name. */
    static void create(Invocation invocation, Path spec, String reason) throws IOException {
        Path proposed = ModelFile.unused(spec.resolveSibling(""), Target.stem(spec));
        String question = reason + "Name of the new model"
                + (reason.isEmpty() ? " of " + spec.getFileName() : "") + ":";
        if (NameDialog.ask(invocation, question, proposed).orElse(null) instanceof Path file
                && new Launcher(invocation.page()).saveEditors()) {
            Specs specs = RunsProvider.runs().specs();
            Model model = invocation.compute(() -> ModelTemplates.newModel(specs.load(spec)));
            ModelFile.write(file, model.withSpec(String.valueOf(spec.getFileName())));
            show(invocation, file);
        }
    }

    /** Opens a model that has just been written. */
    static void show(Invocation invocation, Path file) {
        Workspace.refresh(file.resolveSibling(""));
        ModelEditor.open(invocation.page(), file);
    }
}
