package org.primed.ui.model.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.primed.model.ModelFile;
import org.primed.ui.model.internal.edit.ModelNames;

/** Asks for a model's name. */
final class NameDialog {
    private NameDialog() {
    }

    /** A file beside the proposed one that does not exist yet. */
    static Optional<Path> ask(Invocation invocation, String question, Path proposed) {
        Path folder = proposed.resolveSibling("");
        var dialog = new InputDialog(invocation.shell(), invocation.title(), question, ModelFile.name(proposed),
                typed -> ModelNames.objection(folder, typed));
        return dialog.open() != InputDialog.OK || ModelNames.objection(folder, dialog.getValue()) != null
                ? Optional.empty()
                : Optional.of(folder.resolve(ModelNames.clean(dialog.getValue()) + ModelFile.EXTENSION));
    }
}
