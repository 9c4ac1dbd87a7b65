package org.primed.ui.explore.internal.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A sketch with a place for everything. */
public record Diagram(double width, double height, Metrics metrics, List<Box> boxes, List<Arrow> arrows) {
    public static final Diagram EMPTY = new Diagram(1, 1, new Metrics(1, 1), List.of(), List.of());

    /** Of the fixed-width font. */
    public record Metrics(double characterWidth, double lineHeight) { }

    public record Spot(double x, double y) { }

    public record Box(Sketch.Node node, double x, double y, double width, double height) {
        public Spot centre() {
            return new Spot(x + width / 2, y + height / 2);
        }
    }

    /** {@code label} is the top left corner of the text. */
    public record Arrow(Sketch.Edge edge, List<Spot> route, Spot label) { }

    public Optional<Box> boxOf(int id) {
        return boxes.stream().filter(box -> box.node().id() == id).findFirst();
    }

    public Optional<Box> boxAt(Spot spot) {
        return boxes.stream().filter(box -> Math.abs(spot.x() - box.centre().x()) <= box.width() / 2
                && Math.abs(spot.y() - box.centre().y()) <= box.height() / 2).findFirst();
    }

    /** The nearest box in the direction of a unit step; being off to the side counts double. */
    public Optional<Box> next(Box from, int dx, int dy) {
        return boxes.stream().filter(box -> along(from, box, dx, dy) > 1).min(Comparator.comparingDouble(
                box -> along(from, box, dx, dy) + 2 * Math.abs(along(from, box, dy, dx))));
    }

    private static double along(Box from, Box to, int dx, int dy) {
        return (to.centre().x() - from.centre().x()) * dx + (to.centre().y() - from.centre().y()) * dy;
    }
}
