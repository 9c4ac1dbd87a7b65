package org.primed.ui.model.internal.parts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.FileException;
import org.primed.ui.model.internal.edit.ModelStore;
import org.primed.ui.model.internal.report.Notice;
import org.primed.ui.model.internal.service.Workspace;

/** Keeps a model's editor in step with the disk, and saves it without losing what others wrote. */
final class FileFollower {
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private final ModelEditor editor;
    private final ModelStore store;
    private final Runnable afterChange;

    /** {@code afterChange} runs whenever the model's file, or a spec, may have changed. */
    FileFollower(ModelEditor editor, ModelStore store, Composite owner, Runnable afterChange) {
        this.editor = editor;
        this.store = store;
        this.afterChange = afterChange;
        Workspace.watch(owner, this::follow);
        // The workspace does not notice every change that another program makes.
        owner.addListener(SWT.Activate, _ -> follow(List.of()));
    }

    /** Says whether the model is saved. */
    boolean save() {
        store.reread();
        var shell = editor.getSite().getShell();
        if (store.wouldOverwrite() && MessageDialog.open(MessageDialog.WARNING, shell, "Save Model",
                store.file().getFileName() + " was changed outside this form. Overwrite those changes?", SWT.NONE,
                "Cancel", "&Overwrite") != 1) {
            return false;
        }
        try {
            store.save();
        } catch (FileException failure) {
            MessageDialog.openError(shell, "Save Model", failure.getMessage());
            return false;
        }
        Workspace.refresh(store.file().resolveSibling(""));
        return true;
    }

    EditorHeader.@Nullable Trouble trouble() {
        if (store.fault() instanceof String fault) {
            return Files.exists(store.file())
                    ? new EditorHeader.Trouble(Notice.error(fault), "Open the file as text", this::openAsText)
                    : new EditorHeader.Trouble(Notice.error(fault), "Save the model again", this::save);
        }
        return !store.document().isInConflict() ? null : new EditorHeader.Trouble(
                new Notice(false, "The file was changed outside this form, which has unsaved changes too.", null),
                "Take the file's version", store.document()::revert);
    }

    private void follow(List<Workspace.FileChange> changes) {
        for (Workspace.FileChange change : changes) {
            if (change.file().equals(store.file()) && change.movedTo() instanceof Path destination) {
                store.movedTo(destination);
                editor.follow(destination);
            } else if (change.file().equals(store.file()) && !Files.exists(store.file()) && !editor.isDirty()) {
                editor.close(false);
                return;
            }
        }
        store.reread();
        afterChange.run();
    }

    private void openAsText() {
        try {
            editor.getSite().getPage().openEditor(editor.getEditorInput(), TEXT_EDITOR, true,
                    IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
