package org.primed.ui.proof.internal;

import java.io.IOException;
import org.eclipse.core.commands.ExecutionEvent;
import org.primed.language.Specification;
import org.primed.proof.NotApplicableException;
import org.primed.proof.Obligation;
import org.primed.proof.StepModels;
import org.primed.ui.editor.TlaEditor;

/** Test This Step on a Model. */
public final class TestHandler extends ProofHandler {
    public TestHandler() {
        super(TestDialog.TITLE);
    }

    @Override
    void run(TlaEditor editor, Specification specification, ExecutionEvent event) throws NotApplicableException {
        Obligation obligation = Obligation.at(specification, editor.caret());
        String goal = obligation.goal();
        try {
            new TestDialog(shellOf(editor), specification, obligation, goal, StepModels.of(specification)).open();
        } catch (IOException failure) {
            throw new NotApplicableException(String.valueOf(failure.getMessage()));
        }
    }
}
