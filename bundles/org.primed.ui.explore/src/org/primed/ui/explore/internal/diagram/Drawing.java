package org.primed.ui.explore.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.primed.ui.explore.internal.Palette;
import org.primed.ui.explore.internal.Palette.Ink;
import org.primed.ui.explore.internal.diagram.Diagram.Arrow;
import org.primed.ui.explore.internal.diagram.Diagram.Box;
import org.primed.ui.explore.internal.diagram.Diagram.Spot;

/** How a diagram looks, on any surface. {@code selected} is a node's id, or -1. */
public record Drawing(Diagram diagram, Palette palette, int selected) {
    private static final double HEAD = 9;

    public void drawOn(Surface surface) {
        diagram.arrows().stream().filter(arrow -> !arrow.edge().marked()).forEach(arrow -> line(arrow, surface));
        diagram.arrows().stream().filter(arrow -> arrow.edge().marked()).forEach(arrow -> line(arrow, surface));
        diagram.arrows().forEach(arrow -> label(arrow, surface));
        diagram.boxes().forEach(box -> box(box, surface));
    }

    private int colourOf(Arrow arrow) {
        return arrow.edge().marked() ? palette.of(Ink.ERROR) : palette.ofAction(arrow.edge().colour());
    }

    private void line(Arrow arrow, Surface surface) {
        Spot tip = arrow.route().getLast();
        double head = arrow.edge().marked() ? HEAD + 3 : HEAD;
        int kept = arrow.route().size();
        while (kept > 1 && distance(arrow.route().get(kept - 1), tip) < head) {
            kept--;
        }
        Spot from = arrow.route().get(kept - 1);
        double length = Math.max(distance(from, tip), 0.1);
        double dx = (tip.x() - from.x()) / length * head;
        double dy = (tip.y() - from.y()) / length * head;
        var base = new Spot(tip.x() - dx, tip.y() - dy);
        var shaft = new ArrayList<>(arrow.route().subList(0, kept));
        shaft.add(base);
        surface.line(shaft, colourOf(arrow), arrow.edge().marked() ? 3 : 1);
        surface.polygon(List.of(tip, new Spot(base.x() - dy * 0.4, base.y() + dx * 0.4),
                new Spot(base.x() + dy * 0.4, base.y() - dx * 0.4)), colourOf(arrow));
    }

    private void label(Arrow arrow, Surface surface) {
        String text = arrow.edge().label();
        surface.box(arrow.label(), widthOf(text), diagram.metrics().lineHeight(), palette.of(Ink.PAPER), 0, 0);
        surface.text(arrow.label(), text, colourOf(arrow));
    }

    private void box(Box box, Surface surface) {
        Sketch.Node node = box.node();
        if (node.id() == selected) {
            surface.box(new Spot(box.x() - 5, box.y() - 5), box.width() + 10, box.height() + 10,
                    palette.of(Ink.SELECTION), palette.of(Ink.ACCENT), 2);
        }
        surface.box(new Spot(box.x(), box.y()), box.width(), box.height(),
                palette.of(node.grey() ? Ink.INITIAL : Ink.PAPER), palette.of(node.marked() ? Ink.ERROR : Ink.FAINT),
                node.marked() ? 2 : 1);
        double height = diagram.metrics().lineHeight();
        for (int i = 0; i < node.lines().size(); i++) {
            surface.text(new Spot(box.x() + ElkLayout.PADDING, box.y() + ElkLayout.PADDING + i * height),
                    node.lines().get(i), palette.of(Ink.TEXT));
        }
        if (node.hidden() > 0) {
            String more = "+" + node.hidden();
            var corner = new Spot(box.x() + box.width() - widthOf(more), box.y() + box.height() - height / 2);
            surface.box(corner, widthOf(more) + 8, height, palette.of(Ink.ACCENT), 0, 0);
            surface.text(new Spot(corner.x() + 4, corner.y()), more, palette.of(Ink.PAPER));
        }
    }

    private double widthOf(String text) {
        return text.length() * diagram.metrics().characterWidth();
    }

    private static double distance(Spot one, Spot other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
