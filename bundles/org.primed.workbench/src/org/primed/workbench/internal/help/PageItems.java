package org.primed.workbench.internal.help;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.actions.CompoundContributionItem;

/** An item in the Help menu for each page of the manual. */
public final class PageItems extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        return Page.all().stream().map(PageItems::itemFor).toArray(IContributionItem[]::new);
    }

    private static IContributionItem itemFor(Page page) {
        return new ActionContributionItem(new Action(LegacyActionTools.escapeMnemonics(page.title())) {
            @Override
            public void run() {
                HelpWindow.show(page.file());
            }
        });
    }
}
