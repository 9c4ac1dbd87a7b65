package org.primed.workbench.internal.help;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.primed.workbench.internal.Icons;

/** Help > About Primed. */
public final class AboutHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
        String text = """
                Primed %d.%d.%d
                An IDE and model checker for TLA+.

                Built on the Eclipse Platform, Xtext and ELK.
                Java %s
                Workspace: %s""".formatted(version.getMajor(), version.getMinor(), version.getMicro(),
                Runtime.version(), Platform.getLocation().toOSString());
        Image logo = Icons.named("primed-large").createImage();
        try {
            new MessageDialog(HandlerUtil.getActiveShell(event), "About Primed", null, text, MessageDialog.NONE, 0,
                    "Close") {
                @Override
                public Image getImage() {
                    return logo;
                }
            }.open();
        } finally {
            logo.dispose();
        }
        return null;
    }
}
