package org.primed.ui.model.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.jspecify.annotations.Nullable;
import org.primed.model.Model;
import org.primed.model.ModelException;
import org.primed.model.ModelExport;
import org.primed.model.ModelFile;
import org.primed.ui.model.internal.parts.Launcher;
import org.primed.ui.model.internal.run.Specs;
import org.primed.ui.model.internal.service.RunsProvider;
import org.primed.ui.model.internal.service.Workspace;

/** Writes a model as the files that TLC runs. */
public final class ExportHandler extends ModelCommand {
    public ExportHandler() {
        super("Export for TLC");
    }

    @Override
    void perform(Invocation invocation) throws IOException {
        if (!(invocation.model().orElse(null) instanceof Path file) || !new Launcher(invocation.page()).saveEditors()) {
            return;
        }
        Specs specs = RunsProvider.runs().specs();
        ModelExport export = invocation.compute(() -> export(file, specs));
        var dialog = new InputDialog(invocation.shell(), invocation.title(), "Folder for " + export.name() + ".tla, "
                + export.name() + ".cfg and copies of the spec's modules, beside the model or as a full path:",
                ModelFile.name(file) + "_TLC", typed -> objection(file, typed));
        if (dialog.open() != InputDialog.OK) {
            return;
        }
        Path folder = file.resolveSibling(dialog.getValue().strip()).normalize();
        List<String> replaced = replaced(export, folder);
        if (replaced.isEmpty() || MessageDialog.open(MessageDialog.WARNING, invocation.shell(), "Replace Files",
                "Replace " + String.join(", ", replaced) + " in " + folder + "?",
                SWT.NONE, "Cancel", "&Replace") == 1) {
            export.writeTo(folder);
            Workspace.refresh(folder.resolveSibling(""));
            Workspace.refresh(folder);
            MessageDialog.openInformation(invocation.shell(), "Exported",
                    "To check it with TLC, run " + export.name() + ".tla in " + folder + ".");
        }
    }

    private static ModelExport export(Path file, Specs specs) throws IOException {
        try {
            Model model = ModelFile.read(file);
            return ModelExport.of(model, specs.load(model, file));
        } catch (ModelException wrong) {
            throw new Refusal("Mend the model first. " + wrong.diagnostic().range() + ": "
                    + wrong.diagnostic().message());
        }
    }

    private static List<String> replaced(ModelExport export, Path folder) {
        var written = new ArrayList<>(List.of(folder.resolve(export.name() + ".tla"),
                folder.resolve(export.name() + ".cfg")));
        export.modules().stream()
                .filter(module -> module.path() instanceof Path file && !file.resolveSibling("").equals(folder))
                .forEach(module -> written.add(folder.resolve(module.moduleName() + ".tla")));
        return written.stream().filter(Files::exists).map(path -> String.valueOf(path.getFileName())).toList();
    }

    private static @Nullable String objection(Path model, String typed) {
        try {
            return typed.isBlank() ? "Enter a folder."
                    : Files.isRegularFile(model.resolveSibling(typed.strip())) ? "That is a file." : null;
        } catch (InvalidPathException unfit) {
            return "That is no name for a folder.";
        }
    }
}
