package org.primed.ui.model.internal.commands;

import java.io.IOException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command on models. What goes wrong with a file is told in a dialog. */
abstract class ModelCommand extends AbstractHandler {
    private final String title;

    ModelCommand(String title) {
        this.title = title;
    }

    abstract void perform(Invocation invocation) throws IOException;

    @Override
    public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        var invocation =
                new Invocation(event, HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(), title);
        try {
            perform(invocation);
        } catch (Refusal refusal) {
            MessageDialog.openInformation(invocation.shell(), title, refusal.getMessage());
        } catch (IOException failure) {
            MessageDialog.openError(invocation.shell(), title, failure.getMessage());
        }
        return null;
    }
}
