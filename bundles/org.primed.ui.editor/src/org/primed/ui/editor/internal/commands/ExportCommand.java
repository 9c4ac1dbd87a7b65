package org.primed.ui.editor.internal.commands;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.primed.assist.RefusedException;
import org.primed.syntax.FileException;
import org.primed.syntax.Source;
import org.primed.typeset.TypesetOptions;
import org.primed.typeset.Typesetter;
import org.primed.ui.editor.TlaEditor;
import org.primed.ui.editor.internal.settings.Settings;

/** Typesets the editor's text. It asks for the file unless the command's parameter {@code path} names one. */
public final class ExportCommand extends EditorCommand {
    @Override
    void run(TlaEditor editor, ExecutionEvent event) throws RefusedException {
        Source source = editor.selection().source();
        boolean isPdf = nameOf(event).equals("exportPdf");
        String chosen = Optional.ofNullable(event.getParameter("path"))
                .orElseGet(() -> ask(editor.part().getSite().getShell(), source, isPdf ? ".pdf" : ".tex"));
        if (chosen.isEmpty()) {
            return;
        }
        Path target = Path.of(chosen);
        if (target.equals(source.path())) {
            throw new RefusedException("That would overwrite the module itself.");
        }
        TypesetOptions options = Settings.typesetOptions();
        Waiting.on(() -> write(target, isPdf ? Typesetter.pdf(source, options)
                : Typesetter.latex(source, options).getBytes(StandardCharsets.UTF_8)));
        editor.part().getAdapter(IEditorStatusLine.class).setMessage(false, "Wrote " + target + ".", null);
    }

    private static Path write(Path target, byte[] content) throws RefusedException {
        try {
            return Files.write(target, content);
        } catch (IOException failure) {
            throw new RefusedException(new FileException("write", target, failure).getMessage());
        }
    }

    private static String ask(Shell shell, Source source, String extension) {
        var dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export " + source.moduleName());
        dialog.setOverwrite(true);
        dialog.setFileName(source.moduleName() + extension);
        if (source.path() instanceof Path path) {
            dialog.setFilterPath(String.valueOf(path.getParent()));
        }
        return Objects.requireNonNullElse(dialog.open(), "");
    }
}
