package org.primed.ui.editor.internal.commands;

import org.eclipse.core.commands.ExecutionEvent;
import org.primed.assist.Comments;
import org.primed.assist.Notation;
import org.primed.assist.RefusedException;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.ui.editor.TlaEditor;

/** The commands that rewrite a module's text: comments and notation. */
public final class SourceCommands extends EditorCommand {
    @Override
    void run(TlaEditor editor, ExecutionEvent event) throws RefusedException {
        Range selection = editor.selection();
        Source source = selection.source();
        switch (nameOf(event)) {
            case "toggleComment" -> editor.apply(Comments.toggleLines(source, selection.start(), selection.end()));
            case "boxComment" -> editor.apply(Comments.toggleBox(source, selection.start(), selection.end()));
            case "toUnicode" -> convert(editor, Notation.UNICODE);
            default -> convert(editor, Notation.ASCII);
        }
    }

    private static void convert(TlaEditor editor, Notation notation) throws RefusedException {
        Range selection = editor.selection();
        if (editor.apply(notation.convert(selection.source()))) {
            int lineStart = editor.selection().source().lineStart(selection.line());
            editor.select(lineStart, lineStart);
        }
    }
}
