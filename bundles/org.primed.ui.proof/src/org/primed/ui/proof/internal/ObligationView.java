package org.primed.ui.proof.internal;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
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
    /** The analysis of the text is done by then, so that typing never waits for it. */
    private static final int REST_MILLIS = 400;

    private final Runnable refresh = this::refresh;
    private final ISelectionListener onMove = (_, _) -> refreshAfter(0);
    private final IDocumentListener onEdit = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            // Only the new text matters.
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            refreshAfter(REST_MILLIS);
        }
    };
    private @Nullable IDocument watched;
    private @Nullable Specification specification;
    private @Nullable TlaField field;

    @Override
    public void createPartControl(Composite parent) {
        field = Controls.formula(parent, SWT.H_SCROLL | SWT.V_SCROLL, () -> specification);
        field.control().addHelpListener(_ -> Controls.showHelp("find-your-way"));
        getSite().getPage().addPostSelectionListener(onMove);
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
        getSite().getPage().removePostSelectionListener(onMove);
        watch(null);
        refreshAfter(-1);
        super.dispose();
    }

    /** Replaces any refresh that is due. A negative time only cancels. */
    private void refreshAfter(int millis) {
        Display.getDefault().timerExec(millis, refresh);
    }

    private void watch(@Nullable IDocument document) {
        if (watched != null) {
            watched.removeDocumentListener(onEdit);
        }
        watched = document;
        if (document != null) {
            document.addDocumentListener(onEdit);
        }
    }

    private void refresh() {
        TlaEditor editor = TlaEditor.of(getSite().getPage().getActiveEditor()).orElse(null);
        watch(editor == null ? null : editor.document());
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
