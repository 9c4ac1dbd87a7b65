package org.primed.ui.proof.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.primed.language.Specification;
import org.primed.proof.NotApplicableException;
import org.primed.proof.Obligation;
import org.primed.proof.ProofShape;
import org.primed.ui.editor.TlaEditor;

/** Focus on Step. */
public final class FocusHandler extends ProofHandler {
    public FocusHandler() {
        super("Focus on Step");
    }

    @Override
    void run(TlaEditor editor, Specification specification, ExecutionEvent event) throws NotApplicableException {
        int caret = editor.caret();
        int line = Obligation.at(specification, caret).range().line();
        foldOnly(editor, new ProofShape(specification.root().syntax()).awayFrom(line));
        editor.select(caret, caret);
    }
}
