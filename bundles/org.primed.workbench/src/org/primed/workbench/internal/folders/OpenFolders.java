package org.primed.workbench.internal.folders;

import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;

/**
 * The folders that the user has opened. Each is a link in one project, so the platform keeps its own files in the
 * workspace and writes nothing beside the specs.
 */
final class OpenFolders {
    /** The platform reads a linked folder's whole tree, so a larger one is linked without its subfolders. */
    private static final int MAX_TREE_ENTRIES = 20_000;

    private OpenFolders() {
    }

    static IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("Specs");
    }

    /** The resource for a folder's real path, linked now unless an opened folder holds it. */
    static IFolder open(Path folder) throws CoreException {
        IProject project = project();
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        Optional<IFolder> known = Arrays.stream(project.members())
                .filter(link -> link instanceof IFolder && link.getLocation() != null)
                .filter(link -> folder.startsWith(link.getLocation().toPath()))
                .map(link -> inside((IFolder) link, folder))
                .filter(IFolder::exists)
                .min(Comparator.comparingInt(found -> found.getFullPath().segmentCount()));
        if (known.isPresent()) {
            known.get().refreshLocal(IResource.DEPTH_ONE, null);
            return known.get();
        }
        return link(project, folder);
    }

    private static IFolder inside(IFolder link, Path folder) {
        Path relative = link.getLocation().toPath().relativize(folder);
        return relative.toString().isEmpty() ? link : link.getFolder(IPath.fromPath(relative));
    }

    private static IFolder link(IProject project, Path folder) throws CoreException {
        IFolder link = project.getFolder(freeName(project, folder));
        boolean holdsWorkspace = Platform.getLocation().toPath().startsWith(folder);
        boolean filesOnly = holdsWorkspace || FolderSize.exceeds(folder, MAX_TREE_ENTRIES);
        link.createFilter(
                IResourceFilterDescription.EXCLUDE_ALL | IResourceFilterDescription.FOLDERS
                        | IResourceFilterDescription.INHERITABLE,
                new FileInfoMatcherDescription("org.eclipse.core.resources.regexFilterMatcher",
                        filesOnly ? ".*" : "\\..*"),
                IResource.NONE, null);
        if (holdsWorkspace) {
            // The platform takes such a folder, the home folder above all, only through a variable that is set later.
            // The filter keeps the workspace itself out of the link.
            String variable = "FOLDER_" + Long.toHexString(System.nanoTime());
            link.createLink(URI.create(variable), IResource.ALLOW_MISSING_LOCAL, null);
            project.getPathVariableManager().setURIValue(variable, folder.toUri());
            link.refreshLocal(IResource.DEPTH_INFINITE, null);
        } else {
            link.createLink(IPath.fromPath(folder), IResource.NONE, null);
        }
        return link;
    }

    private static String freeName(IProject project, Path folder) {
        String name = folder.getFileName() == null ? "root" : folder.getFileName().toString();
        String free = name;
        for (int i = 2; project.findMember(free) != null; i++) {
            free = name + " (" + i + ")";
        }
        return free;
    }
}
