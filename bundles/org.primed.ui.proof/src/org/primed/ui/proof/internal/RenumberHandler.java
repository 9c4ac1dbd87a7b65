package org.primed.ui.proof.internal;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.primed.language.Specification;
import org.primed.proof.NotApplicableException;
import org.primed.proof.TextEdit;
import org.primed.ui.editor.TlaEditor;

/** Renumber Proof. */
public final class RenumberHandler extends ProofHandler {
    public RenumberHandler() {
        super("Renumber Proof");
    }

    @Override
    void run(TlaEditor editor, Specification specification, ExecutionEvent event) throws NotApplicableException {
        List<TextEdit> edits = Settings.renumbering().edits(specification, editor.caret());
        if (edits.isEmpty()) {
            editor.refuse("The steps are numbered in order already.");
        } else {
            apply(editor, edits);
        }
    }
}
