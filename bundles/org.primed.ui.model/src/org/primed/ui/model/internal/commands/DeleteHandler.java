package org.primed.ui.model.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.primed.cli.ModelRun;
import org.primed.model.ModelFile;
import org.primed.syntax.FileException;
import org.primed.ui.model.internal.parts.ModelEditor;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.service.RunsProvider;
import org.primed.ui.model.internal.service.Workspace;

/** Deletes a model, with its runs and checkpoints. */
public final class DeleteHandler extends ModelCommand {
    public DeleteHandler() {
        super("Delete Model");
    }

    @Override
    void perform(Invocation invocation) throws IOException {
        if (!(invocation.model().orElse(null) instanceof Path model)) {
            return;
        }
        RenameHandler.requireIdle(model);
        if (MessageDialog.open(MessageDialog.CONFIRM, invocation.shell(), invocation.title(), "Delete the model "
                + ModelFile.name(model) + ", with its runs and checkpoints? The spec stays.", SWT.NONE,
                "&Delete", "Cancel") == 0) {
            ModelFile.delete(model);
            if (ModelEditor.find(invocation.page(), model) instanceof ModelEditor editor) {
                invocation.page().closeEditor(editor, false);
            }
            Workspace.refresh(model.resolveSibling(""));
            RunsProvider.runs().history().clear(Target.model(model));
            deleteCheckpoints(ModelRun.checkpointFolder(model));
        }
    }

    private static void deleteCheckpoints(Path folder) throws FileException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (IOException failure) {
                throw new FileException("delete the checkpoints in", folder, failure);
            }
        }
    }
}
