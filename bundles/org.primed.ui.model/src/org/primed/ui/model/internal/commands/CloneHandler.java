package org.primed.ui.model.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.primed.model.ModelFile;
import org.primed.ui.model.internal.parts.Launcher;

/** Copies a model, without its runs. */
public final class CloneHandler extends ModelCommand {
    public CloneHandler() {
        super("Clone Model");
    }

    @Override
    void perform(Invocation invocation) throws IOException {
        if (invocation.model().orElse(null) instanceof Path model) {
            Path proposed = ModelFile.unused(model.resolveSibling(""), ModelFile.name(model));
            if (NameDialog.ask(invocation, "Name of the copy of " + ModelFile.name(model) + ":", proposed)
                    .orElse(null) instanceof Path copy && new Launcher(invocation.page()).saveEditors()) {
                NewModelHandler.show(invocation, ModelFile.copy(model, ModelFile.name(copy)));
            }
        }
    }
}
