package org.primed.ui.editor.internal.buffer;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.primed.assist.Edit;

/** Makes edits in documents. */
public final class TextEdits {
    /** Each edit of a document is costly, so more than this many are made as one. */
    private static final int MAX_SEPARATE = 200;

    private TextEdits() {
    }

    /** As one step of undo. */
    public static void apply(IDocument document, List<Edit> edits) {
        var undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.commit();
        undo.beginCompoundChange();
        try {
            of(document.get(), edits).apply(document, TextEdit.NONE);
        } catch (BadLocationException failure) {
            throw new IllegalArgumentException("The edits are for another text.", failure);
        } finally {
            undo.endCompoundChange();
        }
    }

    public static TextEdit of(String text, List<Edit> edits) {
        var all = new MultiTextEdit();
        for (Edit edit : edits.size() > MAX_SEPARATE ? List.of(Edit.between(text, Edit.apply(text, edits))) : edits) {
            all.addChild(new ReplaceEdit(edit.start(), edit.end() - edit.start(), edit.text()));
        }
        return all;
    }
}
