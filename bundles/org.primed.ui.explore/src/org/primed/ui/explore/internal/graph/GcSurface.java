package org.primed.ui.explore.internal.graph;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.primed.ui.explore.internal.diagram.Diagram.Spot;
import org.primed.ui.explore.internal.diagram.Surface;
import org.primed.ui.explore.internal.diagram.Viewport;
import org.primed.ui.explore.internal.widgets.Colours;

/** Draws with SWT. The GC's transform is the viewport's; that and the window's size tell which text can be skipped. */
record GcSurface(GC gc, Viewport viewport, int windowWidth, int windowHeight) implements Surface {
    private static final double MIN_ZOOM_FOR_TEXT = 0.25;
    private static final int CORNER = 10;
    private static final int LONGEST_TEXT = 600;

    @Override
    public void box(Spot corner, double width, double height, int fill, int border, int thickness) {
        gc.setBackground(Colours.of(fill));
        gc.fillRoundRectangle(round(corner.x()), round(corner.y()), round(width), round(height), CORNER, CORNER);
        if (thickness > 0) {
            setPen(border, thickness);
            gc.drawRoundRectangle(round(corner.x()), round(corner.y()), round(width), round(height), CORNER, CORNER);
        }
    }

    @Override
    public void line(List<Spot> points, int colour, int thickness) {
        var path = new Path(gc.getDevice());
        path.moveTo((float) points.getFirst().x(), (float) points.getFirst().y());
        points.forEach(spot -> path.lineTo((float) spot.x(), (float) spot.y()));
        setPen(colour, thickness);
        gc.drawPath(path);
        path.dispose();
    }

    @Override
    public void polygon(List<Spot> points, int colour) {
        int[] coordinates = new int[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            coordinates[2 * i] = round(points.get(i).x());
            coordinates[2 * i + 1] = round(points.get(i).y());
        }
        gc.setBackground(Colours.of(colour));
        gc.fillPolygon(coordinates);
    }

    @Override
    public void text(Spot corner, String text, int colour) {
        Spot at = viewport.toWindow(corner);
        double reach = LONGEST_TEXT * viewport.zoom();
        if (viewport.zoom() >= MIN_ZOOM_FOR_TEXT && at.x() > -reach && at.x() < windowWidth && at.y() > -reach
                && at.y() < windowHeight) {
            gc.setForeground(Colours.of(colour));
            gc.drawString(text, round(corner.x()), round(corner.y()), true);
        }
    }

    /** Lines stay visible however far out the zoom is. */
    private void setPen(int colour, int thickness) {
        gc.setForeground(Colours.of(colour));
        gc.setLineWidth(round(thickness * Math.max(1, 0.6 / viewport.zoom())));
    }

    private static int round(double value) {
        return (int) Math.round(value);
    }
}
