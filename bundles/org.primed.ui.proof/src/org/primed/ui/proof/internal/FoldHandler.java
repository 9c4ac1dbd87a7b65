package org.primed.ui.proof.internal;

import java.util.Set;
import org.eclipse.core.commands.ExecutionEvent;
import org.primed.language.Specification;
import org.primed.proof.ProofShape;
import org.primed.ui.editor.TlaEditor;

/** Folds all proofs to the level in its parameter, or without one unfolds them. */
public final class FoldHandler extends ProofHandler {
    public FoldHandler() {
        super("Fold Proofs");
    }

    @Override
    void run(TlaEditor editor, Specification specification, ExecutionEvent event) {
        String level = event.getParameter("level");
        foldOnly(editor, level == null ? Set.of()
                : new ProofShape(specification.root().syntax()).belowLevel(Integer.parseInt(level)));
    }
}
