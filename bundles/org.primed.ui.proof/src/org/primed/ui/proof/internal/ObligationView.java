package org.primed.ui.proof.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Snapshot;
import org.primed.language.Specification;
import org.primed.proof.NotApplicableException;
import org.primed.proof.Obligation;
import org.primed.ui.editor.TlaEditor;
import org.primed.ui.editor.TlaField;

/** The goal and the usable facts at the cursor. */
public final class ObligationView extends ViewPart {
    private static final String NOWHERE = "\\* Put the cursor in a theorem or a proof step.";

    private final ISelectionListener listener = (_, _) -> refresh();
    private @Nullable Specification specification;
    private @Nullable TlaField field;

    @Override
    public void createPartControl(Composite parent) {
        field = Controls.formula(parent, SWT.H_SCROLL | SWT.V_SCROLL, () -> specification);
        field.control().addHelpListener(_ -> Controls.showHelp("find-your-way"));
        // These come once the cursor has rested, so typing is not slowed.
        getSite().getPage().addPostSelectionListener(listener);
        refresh();
    }

    @Override
    public void setFocus() {
        if (field != null) {
            field.control().setFocus();
        }
    }

    @Override
    public void dispose() {
        getSite().getPage().removePostSelectionListener(listener);
        super.dispose();
    }

    private void refresh() {
        TlaEditor editor = TlaEditor.of(getSite().getPage().getActiveEditor()).orElse(null);
        Snapshot snapshot = editor == null ? null : editor.snapshot();
        Specification current = snapshot == null || snapshot.tree() == null ? null : snapshot.specification();
        specification = current;
        String text = editor == null || current == null ? NOWHERE : describe(current, editor.caret());
        if (field != null && !field.text().equals(text)) {
            field.setText(text);
        }
    }

    private static String describe(Specification specification, int caret) {
        try {
            return Obligation.at(specification, caret).description();
        } catch (NotApplicableException _) {
            return NOWHERE;
        }
    }
}
