package org.primed.ui.editor.internal.commands;

import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.primed.assist.Analyser;
import org.primed.assist.RefusedException;
import org.primed.assist.Rename;
import org.primed.assist.Snapshot;
import org.primed.syntax.Source;
import org.primed.ui.editor.TlaEditor;
import org.primed.ui.editor.internal.buffer.Buffers;
import org.primed.ui.editor.internal.buffer.TextEdits;
import org.primed.ui.explore.Explorer;

/** Asks for a new name, and changes every file in one step of undo. A file without unsaved changes is saved. */
public final class RenameCommand extends EditorCommand {
    @Override
    void run(TlaEditor editor, ExecutionEvent event) throws RefusedException {
        Analyser analyser = Buffers.get().analyser();
        Snapshot snapshot = editor.snapshot();
        int caret = editor.caret();
        Rename rename = Waiting.on(() -> Rename.at(analyser, snapshot, caret));
        String oldName = rename.place().text();
        new InputDialog(editor.part().getSite().getShell(), "Rename", "New name for " + oldName + ":", oldName, null) {
            @Override
            protected void okPressed() {
                String name = getValue().strip();
                try {
                    perform("Rename " + oldName, Waiting.on(() -> rename.to(name)));
                    super.okPressed();
                } catch (RefusedException refusal) {
                    setErrorMessage(refusal.getMessage());
                    getShell().pack();
                }
            }
        }.open();
    }

    private static void perform(String title, List<Rename.FileEdits> files) throws RefusedException {
        var change = new CompositeChange(title);
        try {
            for (Rename.FileEdits file : files) {
                change.add(changeOf(file));
            }
            change.initializeValidationData(new NullProgressMonitor());
            var operation = new PerformChangeOperation(change);
            operation.setUndoManager(RefactoringCore.getUndoManager(), title);
            ResourcesPlugin.getWorkspace().run(operation, null);
            if (!operation.changeExecuted()) {
                throw new RefusedException(operation.getValidationStatus().getMessageMatchingSeverity(0));
            }
        } catch (CoreException failure) {
            throw new RefusedException(String.valueOf(failure.getMessage()));
        }
    }

    private static Change changeOf(Rename.FileEdits edits) throws CoreException, RefusedException {
        Source source = edits.source();
        IFile file = Explorer.fileOf(Objects.requireNonNull(source.path()));
        if (file == null) {
            throw new RefusedException(source.path() + " would change too. Open its folder first.");
        }
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        var change = new TextFileChange(source.name(), file);
        if (file.isReadOnly() || !change.getCurrentContent(new NullProgressMonitor()).equals(source.text())) {
            throw new RefusedException(source.name() + " is read-only, or has changed meanwhile.");
        }
        change.setEdit(TextEdits.of(source.text(), edits.edits()));
        return change;
    }
}
