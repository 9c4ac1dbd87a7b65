package org.primed.ui.explore.internal.graph;

import org.eclipse.jface.viewers.IBaseLabelProvider;
import org.primed.ui.explore.internal.diagram.Sketch;
import org.primed.ui.explore.internal.space.StateSpace.Arc;

/** Tells a {@link GraphViewer} how the nodes and edges of its input look. */
interface GraphLabelProvider extends IBaseLabelProvider {
    Sketch.Node node(Object input, int node);

    Sketch.Edge edge(Object input, Arc edge);
}
