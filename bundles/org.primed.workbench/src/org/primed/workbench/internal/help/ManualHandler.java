package org.primed.workbench.internal.help;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** Help > Manual, at the page that the command's parameter names, or else at the first. */
public final class ManualHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        HelpWindow.show(Objects.requireNonNullElse(event.getParameter("page"), ""));
        return null;
    }
}
