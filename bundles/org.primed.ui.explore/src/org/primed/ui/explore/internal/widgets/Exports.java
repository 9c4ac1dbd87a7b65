package org.primed.ui.explore.internal.widgets;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.jspecify.annotations.Nullable;
import org.primed.model.ResolvedModel;
import org.primed.ui.explore.ExploredRun;

/** Takes what a view shows to the clipboard, or to a file that the user names. */
public record Exports(Control owner, @Nullable ExploredRun run) {
    public void copy(String text) {
        var clipboard = new Clipboard(owner.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** {@code ending} follows the run's name in the file name on offer. */
    public void saveText(String ending, Function<Path, String> content) {
        save(ending, file -> content.apply(file).getBytes(StandardCharsets.UTF_8));
    }

    public void save(String ending, Function<Path, byte[]> content) {
        var dialog = new FileDialog(owner.getShell(), SWT.SAVE);
        dialog.setText("Export");
        dialog.setOverwrite(true);
        dialog.setFileName((run == null ? "" : run.name().replaceAll("\\.\\w+$|\\W", "")) + ending);
        dialog.setFilterPath(specFolder());
        String name = dialog.open();
        if (name != null) {
            BusyIndicator.showWhile(owner.getDisplay(), () -> write(Path.of(name), content));
        }
    }

    private void write(Path file, Function<Path, byte[]> content) {
        try {
            Files.write(file, content.apply(file));
        } catch (IOException e) {
            MessageDialog.openError(owner.getShell(), "Export", "Cannot write " + file + ": " + e.getMessage());
        }
    }

    private @Nullable String specFolder() {
        ResolvedModel model = run == null ? null : run.model();
        return model == null ? null : model.specification().modules().stream()
                .map(module -> module.source().path()).filter(path -> path != null)
                .map(path -> String.valueOf(path.toAbsolutePath().getParent())).findFirst().orElse(null);
    }
}
