package org.primed.ui.explore.internal.graph;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.viewers.ContentViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.primed.ui.explore.internal.diagram.Diagram;
import org.primed.ui.explore.internal.diagram.ElkLayout;
import org.primed.ui.explore.internal.diagram.Sketch;
import org.primed.ui.explore.internal.widgets.Background;

/** A JFace viewer for graphs, which it lays out off the UI thread. Its selection is one node, or none. */
final class GraphViewer extends ContentViewer {
    private final GraphCanvas canvas;
    private final Background layout;
    private final Consumer<String> onLaidOut;

    /** {@code onOpen} gets a node that is clicked or entered; {@code onLaidOut} why a layout failed, or "". */
    GraphViewer(Composite parent, IntConsumer onOpen, Consumer<String> onLaidOut) {
        this.onLaidOut = onLaidOut;
        canvas = new GraphCanvas(parent);
        new GraphInput(canvas, () -> fireSelectionChanged(new SelectionChangedEvent(this, getSelection())), onOpen)
                .install();
        layout = new Background("Laying out the state graph", canvas.control());
        hookControl(canvas.control());
    }

    GraphCanvas canvas() {
        return canvas;
    }

    @Override
    public Control getControl() {
        return canvas.control();
    }

    @Override
    public ISelection getSelection() {
        return canvas.selected() < 0 ? StructuredSelection.EMPTY : new StructuredSelection(canvas.selected());
    }

    /** Tells no listener. A node that is still being laid out is revealed when it shows. */
    @Override
    public void setSelection(ISelection selection, boolean reveal) {
        canvas.select(((IStructuredSelection) selection).getFirstElement() instanceof Integer node ? node : -1, reveal);
    }

    @Override
    public void refresh() {
        Object input = getInput();
        if (input == null) {
            layout.cancel();
            return;
        }
        var content = (GraphContentProvider) getContentProvider();
        var labels = (GraphLabelProvider) getLabelProvider();
        var sketch = new Sketch(content.nodes(input).stream().map(node -> labels.node(input, node)).toList(),
                content.edges(input).stream().map(edge -> labels.edge(input, edge)).toList());
        Diagram.Metrics metrics = canvas.metrics();
        layout.start(cancellation -> ElkLayout.of(sketch, metrics, cancellation::isRequested), diagram -> {
            canvas.show(diagram);
            onLaidOut.accept("");
        }, onLaidOut);
    }

    @Override
    protected void inputChanged(@Nullable Object input, @Nullable Object oldInput) {
        canvas.select(-1, false);
        canvas.show(Diagram.EMPTY);
        refresh();
    }
}
