package org.primed.ui.explore.internal.diagram;

import java.util.List;

/** What a picture of a graph holds, before it is laid out. */
public record Sketch(List<Node> nodes, List<Edge> edges) {
    /** {@code hidden} counts the neighbours that are not in the picture. */
    public record Node(int id, List<String> lines, boolean grey, boolean marked, int hidden) { }

    /** {@code colour} numbers one of the palette's action colours. */
    public record Edge(int from, int to, String label, int colour, boolean marked) { }
}
