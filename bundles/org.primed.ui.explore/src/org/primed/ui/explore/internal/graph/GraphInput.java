package org.primed.ui.explore.internal.graph;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.primed.ui.explore.internal.diagram.Diagram;
import org.primed.ui.explore.internal.diagram.Diagram.Box;
import org.primed.ui.explore.internal.diagram.Diagram.Spot;

/** What the mouse and the keys do to a graph. */
final class GraphInput {
    private static final int DRAG_THRESHOLD = 4;
    private static final int PAN_STEP = 60;

    private final GraphCanvas canvas;
    private final Runnable onSelect;
    private final IntConsumer onOpen;
    private @Nullable Spot grip;
    private boolean dragged;

    GraphInput(GraphCanvas canvas, Runnable onSelect, IntConsumer onOpen) {
        this.canvas = canvas;
        this.onSelect = onSelect;
        this.onOpen = onOpen;
    }

    void install() {
        Canvas control = canvas.control();
        control.addListener(SWT.MouseDown, this::grab);
        control.addListener(SWT.MouseMove, this::drag);
        control.addListener(SWT.MouseUp, this::release);
        control.addListener(SWT.MouseWheel, event -> canvas.moveTo(canvas.viewport()
                .zoomed(Math.pow(GraphCanvas.ZOOM_STEP, event.count / 3.0), new Spot(event.x, event.y))));
        control.addListener(SWT.KeyDown, this::press);
        control.addListener(SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                        || event.detail == SWT.TRAVERSE_MNEMONIC);
    }

    private void grab(Event event) {
        canvas.control().setFocus();
        grip = event.button == 3 ? null : new Spot(event.x, event.y);
        dragged = false;
        if (event.button == 3) {
            boxAt(event).ifPresent(this::select);
        }
    }

    private void drag(Event event) {
        if (grip != null && (dragged || Math.hypot(event.x - grip.x(), event.y - grip.y()) > DRAG_THRESHOLD)) {
            canvas.moveTo(canvas.viewport().moved(event.x - grip.x(), event.y - grip.y()));
            grip = new Spot(event.x, event.y);
            dragged = true;
        }
    }

    private void release(Event event) {
        if (grip != null && !dragged) {
            boxAt(event).ifPresent(box -> {
                select(box);
                onOpen.accept(box.node().id());
            });
        }
        grip = null;
    }

    private void press(Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> move(event, -1, 0);
            case SWT.ARROW_RIGHT -> move(event, 1, 0);
            case SWT.ARROW_UP -> move(event, 0, -1);
            case SWT.ARROW_DOWN -> move(event, 0, 1);
            default -> type(event.character);
        }
    }

    private void type(char character) {
        if (character == '+' || character == '=') {
            canvas.zoom(GraphCanvas.ZOOM_STEP);
        } else if (character == '-') {
            canvas.zoom(1 / GraphCanvas.ZOOM_STEP);
        } else if (character == '0') {
            canvas.fit();
        } else if (character == SWT.CR && canvas.selected() >= 0) {
            onOpen.accept(canvas.selected());
        }
    }

    private void move(Event event, int dx, int dy) {
        Diagram diagram = canvas.diagram();
        Optional<Box> from = diagram.boxOf(canvas.selected());
        if ((event.stateMask & SWT.SHIFT) != 0) {
            canvas.moveTo(canvas.viewport().moved(-dx * PAN_STEP, -dy * PAN_STEP));
        } else if (from.isPresent()) {
            diagram.next(from.get(), dx, dy).ifPresent(this::select);
        } else {
            diagram.boxes().stream().findFirst().ifPresent(this::select);
        }
    }

    private Optional<Box> boxAt(Event event) {
        return canvas.diagram().boxAt(canvas.viewport().toDiagram(new Spot(event.x, event.y)));
    }

    private void select(Box box) {
        canvas.select(box.node().id(), true);
        onSelect.run();
    }
}
