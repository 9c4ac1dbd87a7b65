package org.primed.ui.explore.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.SplineRoutingMode;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.primed.ui.explore.internal.diagram.Diagram.Metrics;
import org.primed.ui.explore.internal.diagram.Diagram.Spot;

/** Lays a sketch out in layers, from the top down, with ELK. */
public final class ElkLayout {
    static final int PADDING = 7;

    private static final int MAX_EDGES_WITH_CARE = 150;
    private static final int POINTS_PER_CURVE = 8;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private ElkLayout() {
    }

    /** An edge to an earlier node of the sketch points up, any other down. A cancelled layout is empty. */
    public static Diagram of(Sketch sketch, Metrics metrics, BooleanSupplier cancelled) {
        ElkNode graph = configuredGraph(sketch);
        Map<Integer, ElkNode> nodes = new HashMap<>();
        for (Sketch.Node node : sketch.nodes()) {
            ElkNode box = ElkGraphUtil.createNode(graph);
            int columns = node.lines().stream().mapToInt(String::length).max().orElse(1);
            box.setDimensions(Math.max(4, columns) * metrics.characterWidth() + 2 * PADDING,
                    Math.max(1, node.lines().size()) * metrics.lineHeight() + 2 * PADDING);
            nodes.put(node.id(), box);
        }
        var edges = new ArrayList<ElkEdge>();
        for (Sketch.Edge edge : sketch.edges()) {
            edges.add(ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to())));
            ElkLabel label = ElkGraphUtil.createLabel(edge.label(), edges.getLast());
            label.setDimensions(edge.label().length() * metrics.characterWidth(), metrics.lineHeight());
            label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, edge.from() != edge.to());
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return cancelled.getAsBoolean();
            }
        });
        return cancelled.getAsBoolean() ? Diagram.EMPTY : read(graph, edges, sketch, metrics);
    }

    private static ElkNode configuredGraph(Sketch sketch) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.SPLINES);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        graph.setProperty(LayeredOptions.THOROUGHNESS, sketch.edges().size() <= MAX_EDGES_WITH_CARE ? 10 : 1);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 30.0);
        graph.setProperty(LayeredOptions.EDGE_ROUTING_SPLINES_MODE, SplineRoutingMode.CONSERVATIVE_SOFT);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(20));
        return graph;
    }

    private static Diagram read(ElkNode graph, List<ElkEdge> edges, Sketch sketch, Metrics metrics) {
        var boxes = new ArrayList<Diagram.Box>();
        for (ElkNode box : graph.getChildren()) {
            boxes.add(new Diagram.Box(sketch.nodes().get(boxes.size()), box.getX(), box.getY(), box.getWidth(),
                    box.getHeight()));
        }
        var arrows = new ArrayList<Diagram.Arrow>();
        for (ElkEdge edge : edges) {
            ElkLabel label = edge.getLabels().getFirst();
            arrows.add(new Diagram.Arrow(sketch.edges().get(arrows.size()),
                    flatten(List.copyOf(ElkUtil.createVectorChain(edge.getSections().getFirst()))),
                    new Spot(label.getX(), label.getY())));
        }
        return new Diagram(Math.max(1, graph.getWidth()), Math.max(1, graph.getHeight()), metrics, boxes, arrows);
    }

    /** From the control points of cubic curves; a last piece may have fewer, and then repeats its end. */
    private static List<Spot> flatten(List<KVector> controls) {
        var route = new ArrayList<>(List.of(new Spot(controls.getFirst().x, controls.getFirst().y)));
        for (int start = 0; start + 1 < controls.size(); start += 3) {
            for (int point = 1; point <= POINTS_PER_CURVE; point++) {
                double t = (double) point / POINTS_PER_CURVE;
                double rest = 1 - t;
                double[] weights = {rest * rest * rest, 3 * rest * rest * t, 3 * rest * t * t, t * t * t};
                var sum = new KVector();
                for (int i = 0; i < weights.length; i++) {
                    sum.add(controls.get(Math.min(start + i, controls.size() - 1)).clone().scale(weights[i]));
                }
                route.add(new Spot(sum.x, sum.y));
            }
        }
        return route;
    }
}
