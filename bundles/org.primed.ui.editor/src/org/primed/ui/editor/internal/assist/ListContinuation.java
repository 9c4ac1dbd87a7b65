package org.primed.ui.editor.internal.assist;

import java.util.List;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.primed.assist.Edit;
import org.primed.assist.NewLine;
import org.primed.ui.editor.internal.buffer.Buffers;

/** Makes Enter continue a bulleted list. */
public final class ListContinuation implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.text != null && List.of(document.getLegalLineDelimiters()).contains(command.text)) {
            Edit edit = NewLine.at(Buffers.get().of(document).source(), command.offset);
            command.length += command.offset - edit.start();
            command.offset = edit.start();
            command.text = edit.text();
        }
    }
}
