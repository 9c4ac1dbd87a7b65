package org.primed.workbench.internal.folders;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.primed.workbench.internal.Icons;

/** A resource's name, an icon that flags errors, and its real path as a tool tip. */
final class SpecLabels extends ColumnLabelProvider {
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());

    @Override
    public String getText(Object element) {
        return ((IResource) element).getName();
    }

    @Override
    public String getToolTipText(Object element) {
        return String.valueOf(((IResource) element).getLocation());
    }

    @Override
    public Image getImage(Object element) {
        ImageDescriptor icon = element instanceof IFile file ? iconOf(file) : Icons.named("folder");
        if (hasErrors((IResource) element)) {
            ImageDescriptor flag = PlatformUI.getWorkbench().getSharedImages()
                    .getImageDescriptor(ISharedImages.IMG_DEC_FIELD_ERROR);
            icon = new DecorationOverlayIcon(icon, flag, IDecoration.BOTTOM_LEFT);
        }
        return images.get(icon);
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }

    private static ImageDescriptor iconOf(IFile file) {
        return switch (String.valueOf(file.getFileExtension())) {
            case "tla" -> Icons.named("spec");
            case "cfg" -> Icons.named("config");
            case "tlamodel" -> Icons.named("model");
            default -> PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_OBJ_FILE);
        };
    }

    private static boolean hasErrors(IResource resource) {
        try {
            return resource.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE)
                    == IMarker.SEVERITY_ERROR;
        } catch (CoreException deletedMeanwhile) {
            return false;
        }
    }
}
