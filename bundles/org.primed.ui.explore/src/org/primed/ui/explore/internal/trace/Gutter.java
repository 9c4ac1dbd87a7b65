package org.primed.ui.explore.internal.trace;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.primed.ui.explore.internal.Palette;
import org.primed.ui.explore.internal.Palette.Ink;
import org.primed.ui.explore.internal.outline.Outline;
import org.primed.ui.explore.internal.outline.Row;
import org.primed.ui.explore.internal.widgets.Colours;

/** Paints a row's share of the line that joins a trace's states, and of the arrow that closes its loop. */
record Gutter(GC gc, Palette palette, Rectangle area) {
    static final int WIDTH = 34;

    private static final int RETURN = 5;
    private static final int LINE = 24;
    private static final int DOT = 4;

    void paint(Outline outline, int index) {
        Row row = outline.row(index);
        Row.End end = outline.end();
        int loopStart = end == null ? Integer.MAX_VALUE : outline.rowOf(end.target());
        int lastRow = end == null ? outline.rowOf(outline.trace().steps().size() - 1) : outline.size() - 1;
        int middle = area.y + area.height / 2;
        int top = area.y - 1;
        int bottom = area.y + area.height + 1;
        gc.setLineWidth(2);
        if (index > 0 && index <= lastRow) {
            line(index > loopStart ? Ink.ERROR : Ink.LINE, LINE, top, LINE, middle);
        }
        if (index < lastRow) {
            line(index >= loopStart ? Ink.ERROR : Ink.LINE, LINE, middle, LINE, bottom);
        }
        if (index == loopStart) {
            line(Ink.ERROR, RETURN, bottom, RETURN, middle + 4, RETURN + 4, middle, LINE - 9, middle);
            gc.setBackground(Colours.of(palette.of(Ink.ERROR)));
            int tip = area.x + LINE - DOT - 1;
            gc.fillPolygon(new int[] {tip, middle, tip - 7, middle - 5, tip - 7, middle + 5});
        } else if (row instanceof Row.End) {
            line(Ink.ERROR, LINE, middle, LINE - 4, middle + 4, RETURN + 4, middle + 4, RETURN, middle, RETURN, top);
        } else if (index > loopStart) {
            line(Ink.ERROR, RETURN, top, RETURN, bottom);
        }
        if (row instanceof Row.Header) {
            gc.setBackground(Colours.of(palette.of(index >= loopStart ? Ink.ERROR : Ink.ACCENT)));
            gc.fillOval(area.x + LINE - DOT, middle - DOT, 2 * DOT, 2 * DOT);
        }
        gc.setLineWidth(1);
    }

    private void line(Ink ink, int... points) {
        for (int i = 0; i < points.length; i += 2) {
            points[i] += area.x;
        }
        gc.setForeground(Colours.of(palette.of(ink)));
        gc.drawPolyline(points);
    }
}
