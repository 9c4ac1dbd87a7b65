package org.primed.ui.editor.internal.show;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.primed.assist.Outline;
import org.primed.assist.Proposal;

/** The pictures in outlines and lists of proposals. The workbench's registry owns them. */
public final class Icons {
    private Icons() {
    }

    public static Image of(Outline.Kind kind) {
        return named(kind == Outline.Kind.ASSUMPTION ? "theorem" : kind.name());
    }

    public static Image of(Proposal.Kind kind) {
        return named(switch (kind) {
            case FIELD -> "bound";
            case SYMBOL -> "keyword";
            default -> kind.name();
        });
    }

    private static Image named(String name) {
        String path = "icons/" + name.toLowerCase(Locale.ROOT) + ".svg";
        String key = "org.primed.ui.editor/" + path;
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, ResourceLocator.imageDescriptorFromBundle(Icons.class, path).orElseThrow());
        }
        return registry.get(key);
    }
}
