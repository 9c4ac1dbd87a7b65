package org.primed.workbench.internal.folders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;

/** Opens a file or a folder in place. */
public final class Opener {
    private Opener() {
    }

    /** Shows the folder in the explorer, and the file, or a folder's only spec, in its editor. */
    public static void open(IWorkbenchPage page, Path path) {
        if (!Files.isReadable(path)) {
            refuse(page, path, Files.exists(path) ? "it may not be read." : "there is no such file or folder.");
            return;
        }
        try {
            IResource resource = resourceAt(path.toAbsolutePath());
            if (page.showView(SpecsView.ID, null, IWorkbenchPage.VIEW_VISIBLE) instanceof SpecsView specs) {
                specs.reveal(resource);
            }
            List<IResource> files = resource instanceof IFolder folder ? specsIn(folder) : List.of(resource);
            if (files.size() == 1 && files.getFirst() instanceof IFile file) {
                IDE.openEditor(page, file);
            }
        } catch (CoreException | IOException e) {
            refuse(page, path, String.valueOf(e.getMessage()));
        }
    }

    private static IResource resourceAt(Path path) throws IOException, CoreException {
        Path parent = path.getParent();
        return parent == null || Files.isDirectory(path) ? OpenFolders.open(path.toRealPath())
                : OpenFolders.open(parent.toRealPath()).getFile(path.getFileName().toString());
    }

    private static List<IResource> specsIn(IFolder folder) throws CoreException {
        return Arrays.stream(folder.members()).filter(member -> "tla".equals(member.getFileExtension())).toList();
    }

    private static void refuse(IWorkbenchPage page, Path path, String cause) {
        MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Open", "Cannot open " + path + ": " + cause);
    }
}
