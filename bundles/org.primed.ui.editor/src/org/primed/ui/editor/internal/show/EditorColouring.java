package org.primed.ui.editor.internal.show;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.TextEvent;
import org.primed.assist.Highlight;
import org.primed.ui.editor.internal.buffer.Analysis;
import org.primed.ui.editor.internal.buffer.Buffers;
import org.primed.ui.editor.internal.buffer.Watcher;

/** Colours an editor from its analyses. Typing moves the old colours along until the next one arrives. */
public final class EditorColouring extends Colouring implements ITextListener {
    private List<Highlight> painted = List.of();
    private final Watcher watcher = new Watcher() {
        @Override
        protected void analysed(ITextViewer viewer, Analysis analysis) {
            repaintChanges(viewer, analysis.highlights());
        }
    };

    public EditorColouring() {
        super(document -> Buffers.get().of(document).highlights(), true);
    }

    @Override
    public void install(ITextViewer viewer) {
        watcher.install(viewer);
        viewer.addTextListener(this);
        super.install(viewer);
    }

    @Override
    public void uninstall() {
        super.uninstall();
        watcher.uninstall();
    }

    @Override
    public void setDocument(IDocument shown) {
        super.setDocument(shown);
        painted = List.of();
    }

    @Override
    public void textChanged(TextEvent event) {
        // What is edited inside a fold is painted when that opens, from the buffer's highlights as they then are.
        if (event.getDocumentEvent() != null) {
            painted = event.getViewerRedrawState()
                    ? Buffers.get().of(event.getDocumentEvent().getDocument()).highlights() : List.of();
        }
    }

    private void repaintChanges(ITextViewer viewer, List<Highlight> fresh) {
        int length = viewer.getDocument().getLength();
        int shorter = Math.min(painted.size(), fresh.size());
        int head = 0;
        while (head < shorter && painted.get(head).equals(fresh.get(head))) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && painted.reversed().get(tail).equals(fresh.reversed().get(tail))) {
            tail++;
        }
        boolean isSame = head == painted.size() && head == fresh.size();
        int start = head == 0 ? 0 : fresh.get(head - 1).end();
        int end = tail == 0 ? length : fresh.get(fresh.size() - tail).start();
        painted = fresh;
        if (!isSame) {
            ((ITextViewerExtension2) viewer).invalidateTextPresentation(start, end - start);
        }
    }
}
