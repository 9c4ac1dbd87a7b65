package org.primed.ui.editor.internal.show;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The edge of a pop-up, which the platform leaves out and a light theme needs. */
public final class Frame {
    private Frame() {
    }

    public static void drawAround(Composite contents) {
        contents.addPaintListener(event -> {
            Rectangle area = contents.getClientArea();
            event.gc.setForeground(new Color(140, 146, 156));
            event.gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
        });
    }
}
