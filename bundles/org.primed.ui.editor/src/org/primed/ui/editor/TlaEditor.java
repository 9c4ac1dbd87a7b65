package org.primed.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Edit;
import org.primed.assist.Fold;
import org.primed.assist.Folds;
import org.primed.assist.Snapshot;
import org.primed.syntax.Range;
import org.primed.ui.editor.internal.buffer.Buffers;
import org.primed.ui.editor.internal.buffer.TextEdits;
import org.primed.ui.editor.internal.show.Folding;

/** An open editor of a module or a {@code .cfg}, for commands. Use it on the UI thread. */
public final class TlaEditor {
    public static final String MODULE_ID = "org.primed.ui.editor.module";
    public static final String CONFIG_ID = "org.primed.ui.editor.config";

    private final ITextEditor part;
    private final ProjectionViewer viewer;

    private TlaEditor(ITextEditor part, ProjectionViewer viewer) {
        this.part = part;
        this.viewer = viewer;
    }

    public static Optional<TlaEditor> of(@Nullable IEditorPart part) {
        return part instanceof ITextEditor text && Set.of(MODULE_ID, CONFIG_ID).contains(part.getSite().getId())
                && part.getAdapter(ITextOperationTarget.class) instanceof ProjectionViewer viewer
                && viewer.getDocument() != null ? Optional.of(new TlaEditor(text, viewer)) : Optional.empty();
    }

    public ITextEditor part() {
        return part;
    }

    public IDocument document() {
        return viewer.getDocument();
    }

    /** Of the text as it is now, with the other editors' unsaved text. It waits for the analysis if need be. */
    public Snapshot snapshot() {
        return Buffers.get().of(document()).snapshot();
    }

    public Range selection() {
        Point selected = viewer.getSelectedRange();
        return new Range(Buffers.get().of(document()).source(), selected.x, selected.x + selected.y);
    }

    public int caret() {
        return viewer.getSelectedRange().x;
    }

    public void select(int start, int end) {
        part.selectAndReveal(start, end - start);
    }

    /** Makes the edits as one step of undo. False, and the user is told, if the text is read-only. */
    public boolean apply(List<Edit> edits) {
        if (!((ITextEditorExtension2) part).validateEditorInputState()) {
            refuse(part.getTitle() + " is read-only.");
            return false;
        }
        TextEdits.apply(document(), edits);
        return true;
    }

    /** Says in the status line why a command did nothing. */
    public void refuse(String message) {
        part.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }

    public void collapse(Predicate<Fold> chosen) {
        Folding.set(viewer, Folds.of(snapshot()), chosen, true);
    }

    public void expand(Predicate<Fold> chosen) {
        Folding.set(viewer, Folds.of(snapshot()), chosen, false);
    }
}
