package org.primed.ui.explore.internal;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.primed.ui.explore.internal.console.ConsolePane;
import org.primed.ui.explore.internal.graph.GraphPane;
import org.primed.ui.explore.internal.stepping.SteppingPane;
import org.primed.ui.explore.internal.trace.TracePane;

/** Any of this bundle's views: it makes the pane that its id asks for, and keeps it informed. */
public final class ExploreView extends ViewPart {
    private @Nullable Pane pane;

    @Override
    public void createPartControl(Composite parent) {
        var site = new PaneSite(getViewSite(), Exploration.of(getSite().getPage()));
        Pane created = switch (Views.withId(getSite().getId())) {
            case TRACE -> new TracePane(parent, site);
            case GRAPH -> new GraphPane(parent, site);
            case STEPPING -> new SteppingPane(parent, site);
            case CONSOLE -> new ConsolePane(parent, site);
        };
        pane = created;
        site.exploration().addListener(created);
        parent.addDisposeListener(event -> site.exploration().removeListener(created));
        created.runChanged();
    }

    @Override
    public void setFocus() {
        if (pane != null) {
            pane.setFocus();
        }
    }
}
