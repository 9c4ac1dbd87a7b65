package org.primed.ui.proof.internal;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.primed.language.Specification;
import org.primed.proof.Decomposition;
import org.primed.proof.NotApplicableException;
import org.primed.proof.Obligation;
import org.primed.proof.TextEdit;
import org.primed.ui.editor.TlaEditor;

/** Decompose Proof. */
public final class DecomposeHandler extends ProofHandler {
    public DecomposeHandler() {
        super(DecomposeDialog.TITLE);
    }

    @Override
    void run(TlaEditor editor, Specification specification, ExecutionEvent event) throws NotApplicableException {
        Obligation obligation = Obligation.at(specification, editor.caret());
        TextEdit edit = new DecomposeDialog(shellOf(editor), specification, obligation.name(),
                Decomposition.of(obligation)).choose();
        if (edit == null) {
            return;
        }
        if (!editor.document().get().equals(specification.root().source().text())) {
            throw new NotApplicableException("The module changed while the dialog was open, so nothing was written.");
        }
        if (apply(editor, List.of(edit))) {
            int firstStep = edit.start() + edit.text().indexOf('<');
            editor.select(firstStep, firstStep);
        }
    }
}
