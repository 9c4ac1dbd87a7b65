package org.primed.ui.editor.internal.buffer;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.jspecify.annotations.Nullable;

/** Follows whatever document a viewer shows, and hears of each analysis of it on the UI thread. */
public abstract class Watcher implements IReconciler, ITextInputListener {
    private @Nullable ITextViewer viewer;
    private Runnable stop = () -> { };

    protected abstract void analysed(ITextViewer shown, Analysis analysis);

    @Override
    public void install(ITextViewer installed) {
        viewer = installed;
        installed.addTextInputListener(this);
        follow(installed.getDocument());
    }

    @Override
    public void uninstall() {
        follow(null);
        if (viewer != null) {
            viewer.removeTextInputListener(this);
        }
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument before, @Nullable IDocument after) {
        follow(after);
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument before, @Nullable IDocument after) {
        // Followed already, so that the first painting has its colours.
    }

    private void follow(@Nullable IDocument document) {
        Runnable stopOld = stop;
        ITextViewer shown = viewer;
        stop = document == null || shown == null ? () -> { }
                : Buffers.get().watch(document, analysis -> analysed(shown, analysis));
        stopOld.run();
    }
}
