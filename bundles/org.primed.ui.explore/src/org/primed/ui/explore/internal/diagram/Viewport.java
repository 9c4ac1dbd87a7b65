package org.primed.ui.explore.internal.diagram;

import org.primed.ui.explore.internal.diagram.Diagram.Box;
import org.primed.ui.explore.internal.diagram.Diagram.Spot;

/** Where a diagram lies in its window: scaled by {@code zoom}, with its corner at {@code x} and {@code y}. */
public record Viewport(double zoom, double x, double y) {
    private static final double MIN_ZOOM = 0.01;
    private static final double MAX_ZOOM = 4;
    private static final double MARGIN = 12;

    /** Shows all of it in the middle, never enlarged. */
    public static Viewport fitting(Diagram diagram, int width, int height) {
        double zoom = Math.clamp(Math.min(width / diagram.width(), height / diagram.height()), MIN_ZOOM, 1);
        return new Viewport(zoom, (width - diagram.width() * zoom) / 2, (height - diagram.height() * zoom) / 2);
    }

    public Spot toWindow(Spot spot) {
        return new Spot(x + spot.x() * zoom, y + spot.y() * zoom);
    }

    public Spot toDiagram(Spot spot) {
        return new Spot((spot.x() - x) / zoom, (spot.y() - y) / zoom);
    }

    public Viewport moved(double dx, double dy) {
        return new Viewport(zoom, x + dx, y + dy);
    }

    /** Moves so that a spot of the diagram comes to lie at a spot of the window. */
    public Viewport placing(Spot inDiagram, Spot inWindow) {
        return new Viewport(zoom, inWindow.x() - inDiagram.x() * zoom, inWindow.y() - inDiagram.y() * zoom);
    }

    /** What lies at the pivot, a spot of the window, stays there. */
    public Viewport zoomed(double factor, Spot pivot) {
        return new Viewport(Math.clamp(zoom * factor, MIN_ZOOM, MAX_ZOOM), 0, 0).placing(toDiagram(pivot), pivot);
    }

    /** Moves as little as brings the box into the window. */
    public Viewport revealing(Box box, int width, int height) {
        Spot corner = toWindow(new Spot(box.x(), box.y()));
        return moved(shift(corner.x(), box.width() * zoom, width), shift(corner.y(), box.height() * zoom, height));
    }

    private static double shift(double start, double length, int room) {
        double margin = Math.min(MARGIN, Math.max(0, room - length) / 2);
        boolean inside = start >= 0 && start + length <= room;
        return inside ? 0 : Math.max(margin - start, Math.min(0, room - margin - start - length));
    }
}
