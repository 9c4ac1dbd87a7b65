package org.primed.workbench.internal.help;

import org.eclipse.help.IContext;
import org.eclipse.ui.help.AbstractHelpUI;

/** Connects the workbench's help system to the manual. A resource is named as in {@code models.md#results}. */
public final class HelpSupport extends AbstractHelpUI {
    @Override
    public void displayHelp() {
        HelpWindow.show("");
    }

    @Override
    public void displayDynamicHelp() {
        displayHelp();
    }

    @Override
    public void displayContext(IContext context, int x, int y) {
        displayHelp();
    }

    @Override
    public void displayHelpResource(String href) {
        HelpWindow.show(href);
    }

    @Override
    public boolean isContextHelpDisplayed() {
        return false;
    }
}
