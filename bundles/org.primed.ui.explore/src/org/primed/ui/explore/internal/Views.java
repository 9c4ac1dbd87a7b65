package org.primed.ui.explore.internal;

import java.util.Arrays;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;

/** This bundle's views, as plugin.xml declares them. */
public enum Views {
    TRACE("trace"), GRAPH("graph"), STEPPING("stepping"), CONSOLE("console");

    private final String id;

    Views(String name) {
        id = "org.primed.ui.explore." + name;
    }

    static Views withId(String id) {
        return Arrays.stream(values()).filter(view -> view.id.equals(id)).findFirst().orElseThrow();
    }

    public void activate(IWorkbenchPage page) {
        show(page, IWorkbenchPage.VIEW_ACTIVATE);
    }

    /** Leaves the keyboard where it is, since the user may be typing. */
    public void bringForward(IWorkbenchPage page) {
        show(page, IWorkbenchPage.VIEW_VISIBLE);
    }

    private void show(IWorkbenchPage page, int mode) {
        try {
            page.bringToTop(page.showView(id, null, mode));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }
}
