package org.primed.ui.explore.internal.graph;

import java.util.List;
import org.eclipse.jface.viewers.IContentProvider;
import org.primed.ui.explore.internal.space.StateSpace.Arc;

/** Tells a {@link GraphViewer} which nodes and edges its input has. */
interface GraphContentProvider extends IContentProvider {
    List<Integer> nodes(Object input);

    List<Arc> edges(Object input);
}
