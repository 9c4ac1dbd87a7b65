package org.primed.ui.model.internal.parts;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.primed.ui.model.internal.edit.ModelDocument;

/** Undo and Redo for a whole model. A TLA+ field that has the focus undoes its own typing instead. */
record UndoHandlers(IWorkbenchPartSite site, ModelDocument document) {
    void activate() {
        activate(IWorkbenchCommandConstants.EDIT_UNDO, document::undo);
        activate(IWorkbenchCommandConstants.EDIT_REDO, document::redo);
    }

    private void activate(String command, Runnable action) {
        site.getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public @Nullable Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        });
    }
}
