package org.primed.ui.editor.internal.commands;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.primed.assist.Edit;
import org.primed.assist.RefusedException;
import org.primed.pluscal.PlusCal;
import org.primed.pluscal.Translation;
import org.primed.pluscal.TranslatorOptions;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;
import org.primed.ui.editor.TlaEditor;
import org.primed.ui.editor.internal.settings.Settings;

/** Translates the algorithm in the editor's text, and saves the module. */
public final class TranslateCommand extends EditorCommand {
    @Override
    void run(TlaEditor editor, ExecutionEvent event) throws RefusedException {
        Source source = editor.selection().source();
        TranslatorOptions options = Settings.translatorOptions();
        Translation translation = PlusCal.translate(source, options);
        if (translation.edit().isEmpty()) {
            Diagnostic error = translation.diagnostics().getFirst();
            if (PlusCal.hasAlgorithm(source)) {
                editor.select(error.range().start(), error.range().end());
            }
            throw new RefusedException(error.message());
        }
        boolean isEdited = PlusCal.check(source, options).stream()
                .anyMatch(found -> found.code().equals("pluscal-edited"));
        if (isEdited && MessageDialog.open(MessageDialog.CONFIRM, editor.part().getSite().getShell(), "Translate",
                "The translation has been edited by hand. Translating again discards those edits.", SWT.NONE,
                "&Translate", "Cancel") != Window.OK) {
            return;
        }
        String translated = translation.edit().orElseThrow().applyTo(source.text());
        if (translated.equals(source.text()) || editor.apply(List.of(Edit.between(source.text(), translated)))) {
            editor.part().getSite().getPage().saveEditor(editor.part(), false);
            editor.part().getAdapter(IEditorStatusLine.class).setMessage(false, "The algorithm is translated.", null);
        }
    }
}
