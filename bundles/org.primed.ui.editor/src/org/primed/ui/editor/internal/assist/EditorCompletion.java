package org.primed.ui.editor.internal.assist;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.primed.assist.Completions;
import org.primed.assist.Proposal;
import org.primed.assist.Snapshot;
import org.primed.ui.editor.internal.buffer.Buffers;

/** Completion in a module or a {@code .cfg}. */
public final class EditorCompletion extends Processor {
    private final Buffers buffers = Buffers.get();

    @Override
    protected List<Proposal> proposals(IDocument document, int caret) {
        Snapshot snapshot = buffers.of(document).snapshot();
        // This runs off the UI thread, and the text may have shrunk meanwhile.
        return caret > snapshot.source().text().length() ? List.of()
                : Completions.at(buffers.analyser(), snapshot, caret);
    }
}
