package org.primed.ui.model.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.primed.model.ModelFile;
import org.primed.ui.explore.Explorer;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.service.RunsProvider;

/** Renames a model through the workspace, so that its editor and its runs follow. */
public final class RenameHandler extends ModelCommand {
    public RenameHandler() {
        super("Rename Model");
    }

    @Override
    void perform(Invocation invocation) throws IOException {
        if (!(invocation.model().orElse(null) instanceof Path model)) {
            return;
        }
        requireIdle(model);
        if (!(Explorer.fileOf(model) instanceof IFile file)) {
            throw new Refusal("Open the folder of " + model.getFileName() + " first.");
        }
        if (NameDialog.ask(invocation, "New name of " + ModelFile.name(model) + ":", model).orElse(null)
                instanceof Path renamed) {
            try {
                file.move(file.getParent().getFullPath().append(String.valueOf(renamed.getFileName())), true, null);
            } catch (CoreException failure) {
                throw new IOException(failure.getMessage(), failure);
            }
        }
    }

    static void requireIdle(Path model) throws Refusal {
        if (RunsProvider.runs().running(Target.model(model)) != null) {
            throw new Refusal(ModelFile.name(model) + " is running. Stop it first.");
        }
    }
}
