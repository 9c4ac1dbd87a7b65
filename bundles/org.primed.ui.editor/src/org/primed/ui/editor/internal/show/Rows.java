package org.primed.ui.editor.internal.show;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.primed.assist.Outline;
import org.primed.assist.Proposal;

/** How the rows of outlines and lists look. The workbench's registry owns the pictures. */
public final class Rows {
    private Rows() {
    }

    public static Image icon(Outline.Kind kind) {
        return named(kind == Outline.Kind.ASSUMPTION ? "theorem" : kind.name());
    }

    public static Image icon(Proposal.Kind kind) {
        return named(switch (kind) {
            case FIELD -> "bound";
            case SYMBOL -> "keyword";
            default -> kind.name();
        });
    }

    /** A name, and a detail in grey. */
    public static StyledString label(String name, String detail) {
        String gap = detail.isEmpty() || detail.startsWith("(") ? "" : "  ";
        return new StyledString(name).append(gap + detail, StyledString.QUALIFIER_STYLER);
    }

    private static Image named(String name) {
        String path = "icons/" + name.toLowerCase(Locale.ROOT) + ".svg";
        String key = "org.primed.ui.editor/" + path;
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, ResourceLocator.imageDescriptorFromBundle(Rows.class, path).orElseThrow());
        }
        return registry.get(key);
    }
}
