package org.primed.ui.proof.internal;

import java.util.List;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Edit;
import org.primed.assist.Fold;
import org.primed.language.Specification;
import org.primed.proof.NotApplicableException;
import org.primed.proof.TextEdit;
import org.primed.ui.editor.TlaEditor;

/** A command on the proof at the cursor of a module's editor. Where it does not apply, it says why. */
abstract class ProofHandler extends AbstractHandler {
    private final String title;

    ProofHandler(String title) {
        this.title = title;
    }

    abstract void run(TlaEditor editor, Specification specification, ExecutionEvent event)
            throws NotApplicableException;

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        TlaEditor editor = TlaEditor.of(HandlerUtil.getActiveEditor(event)).orElse(null);
        if (editor != null && editor.snapshot().specification() instanceof Specification specification) {
            try {
                run(editor, specification, event);
            } catch (NotApplicableException refusal) {
                MessageDialog.openInformation(shellOf(editor), title, refusal.getMessage());
            }
        }
        return null;
    }

    static Shell shellOf(TlaEditor editor) {
        return editor.part().getSite().getShell();
    }

    static boolean apply(TlaEditor editor, List<TextEdit> edits) {
        return editor.apply(edits.stream().map(edit -> new Edit(edit.start(), edit.end(), edit.text())).toList());
    }

    /** Folds the proofs whose claims end on some lines, and unfolds the others. */
    static void foldOnly(TlaEditor editor, Set<Integer> lines) {
        editor.expand(fold -> fold.kind() == Fold.Kind.PROOF && !lines.contains(fold.firstLine()));
        editor.collapse(fold -> fold.kind() == Fold.Kind.PROOF && lines.contains(fold.firstLine()));
    }
}
