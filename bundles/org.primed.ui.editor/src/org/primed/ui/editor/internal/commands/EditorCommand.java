package org.primed.ui.editor.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.primed.assist.RefusedException;
import org.primed.ui.editor.TlaEditor;

/** A command on the active TLA+ editor. A refusal goes to the status line. */
abstract class EditorCommand extends AbstractHandler {
    abstract void run(TlaEditor editor, ExecutionEvent event) throws RefusedException;

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        TlaEditor.of(HandlerUtil.getActiveEditor(event)).ifPresent(editor -> {
            try {
                run(editor, event);
            } catch (RefusedException refusal) {
                editor.refuse(refusal.getMessage());
            }
        });
        return null;
    }

    /** The last part of the command's id, for a handler that serves several. */
    static String nameOf(ExecutionEvent event) {
        String id = event.getCommand().getId();
        return id.substring(id.lastIndexOf('.') + 1);
    }
}
