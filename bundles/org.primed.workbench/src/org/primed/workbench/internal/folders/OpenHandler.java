package org.primed.workbench.internal.folders;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** File > Open Spec and Open Folder. They ask for the path unless the command's parameter gives it. */
public final class OpenHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        String path = event.getParameter("path");
        if (path == null) {
            boolean folder = event.getCommand().getId().endsWith("openFolder");
            path = folder ? askForFolder(window.getShell()) : askForFile(window.getShell());
        }
        if (path != null) {
            Opener.open(window.getActivePage(), Path.of(path));
        }
        return null;
    }

    private static @Nullable String askForFolder(Shell shell) {
        var dialog = new DirectoryDialog(shell);
        dialog.setText("Open Folder");
        return dialog.open();
    }

    private static @Nullable String askForFile(Shell shell) {
        var dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Open Spec");
        dialog.setFilterNames(new String[] {"Specs and models", "All files"});
        dialog.setFilterExtensions(new String[] {"*.tla;*.cfg;*.tlamodel", "*"});
        return dialog.open();
    }
}
