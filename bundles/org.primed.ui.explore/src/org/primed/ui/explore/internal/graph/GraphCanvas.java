package org.primed.ui.explore.internal.graph;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.primed.ui.explore.internal.Palette;
import org.primed.ui.explore.internal.diagram.Diagram;
import org.primed.ui.explore.internal.diagram.Diagram.Box;
import org.primed.ui.explore.internal.diagram.Diagram.Spot;
import org.primed.ui.explore.internal.diagram.Drawing;
import org.primed.ui.explore.internal.diagram.Viewport;
import org.primed.ui.explore.internal.widgets.Colours;

/** Paints a diagram, zoomed and panned. Until the user moves it, it follows the window's size. */
final class GraphCanvas {
    static final double ZOOM_STEP = 1.25;

    /** A diagram with a selected node starts no smaller than this, even if only a part of it then shows. */
    private static final double READABLE_ZOOM = 0.7;
    private static final double MAX_PNG_PIXELS = 40e6;
    private static final double MAX_PNG_SIDE = 30_000;

    private final Canvas canvas;
    private Diagram diagram = Diagram.EMPTY;
    private Viewport viewport = new Viewport(1, 0, 0);
    private boolean moved;
    private int selected = -1;

    GraphCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.addPaintListener(event ->
                paint(event.gc, new Drawing(diagram, Colours.paletteOf(canvas), selected), viewport, size()));
        canvas.addListener(SWT.Resize, event -> {
            if (!moved) {
                frame();
            }
        });
    }

    Canvas control() {
        return canvas;
    }

    Diagram diagram() {
        return diagram;
    }

    Viewport viewport() {
        return viewport;
    }

    int selected() {
        return selected;
    }

    Diagram.Metrics metrics() {
        String sample = "m".repeat(50);
        var gc = new GC(canvas);
        gc.setFont(JFaceResources.getTextFont());
        Point extent = gc.stringExtent(sample);
        gc.dispose();
        return new Diagram.Metrics((double) extent.x / sample.length(), extent.y);
    }

    /** Where both diagrams hold the selected node, it stays where it is on the screen. */
    void show(Diagram shown) {
        Optional<Box> before = diagram.boxOf(selected);
        Optional<Box> after = shown.boxOf(selected);
        diagram = shown;
        if (before.isPresent() && after.isPresent()) {
            moveTo(viewport.placing(after.get().centre(), viewport.toWindow(before.get().centre())));
        } else {
            moved = false;
            frame();
        }
    }

    void select(int node, boolean reveal) {
        selected = node;
        if (reveal) {
            diagram.boxOf(node).ifPresent(box -> viewport = viewport.revealing(box, size().x, size().y));
        }
        canvas.redraw();
    }

    void moveTo(Viewport chosen) {
        viewport = chosen;
        moved = true;
        canvas.redraw();
    }

    void zoom(double factor) {
        moveTo(viewport.zoomed(factor, middle()));
    }

    void fit() {
        moveTo(Viewport.fitting(diagram, size().x, size().y));
    }

    /** At twice the natural size, or less where that would be too large an image. */
    byte[] toPng() {
        double zoom = Math.min(2, Math.min(Math.sqrt(MAX_PNG_PIXELS / diagram.width() / diagram.height()),
                MAX_PNG_SIDE / Math.max(diagram.width(), diagram.height())));
        var size = new Point((int) Math.ceil(diagram.width() * zoom), (int) Math.ceil(diagram.height() * zoom));
        var image = new Image(canvas.getDisplay(), size.x, size.y);
        var gc = new GC(image);
        paint(gc, new Drawing(diagram, Palette.LIGHT, -1), new Viewport(zoom, 0, 0), size);
        gc.dispose();
        var loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        var bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    private void frame() {
        viewport = Viewport.fitting(diagram, size().x, size().y);
        if (viewport.zoom() < READABLE_ZOOM) {
            Viewport readable = viewport.zoomed(READABLE_ZOOM / viewport.zoom(), middle());
            diagram.boxOf(selected).ifPresent(box -> viewport = readable.revealing(box, size().x, size().y));
        }
        canvas.redraw();
    }

    private Point size() {
        return canvas.getSize();
    }

    private Spot middle() {
        return new Spot(size().x / 2.0, size().y / 2.0);
    }

    private static void paint(GC gc, Drawing drawing, Viewport viewport, Point size) {
        gc.setBackground(Colours.of(drawing.palette().of(Palette.Ink.PAPER)));
        gc.fillRectangle(0, 0, size.x, size.y);
        float zoom = (float) viewport.zoom();
        var transform = new Transform(gc.getDevice(), zoom, 0, 0, zoom, (float) viewport.x(), (float) viewport.y());
        gc.setAntialias(SWT.ON);
        gc.setTransform(transform);
        gc.setFont(JFaceResources.getTextFont());
        drawing.drawOn(new GcSurface(gc, viewport, size.x, size.y));
        gc.setTransform(null);
        transform.dispose();
    }
}
