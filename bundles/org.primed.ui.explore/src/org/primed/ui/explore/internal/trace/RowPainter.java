package org.primed.ui.explore.internal.trace;

import java.util.Locale;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.jspecify.annotations.Nullable;
import org.primed.ui.explore.internal.Palette;
import org.primed.ui.explore.internal.Palette.Ink;
import org.primed.ui.explore.internal.diff.Change;
import org.primed.ui.explore.internal.diff.Markup;
import org.primed.ui.explore.internal.outline.Outline;
import org.primed.ui.explore.internal.outline.Row;
import org.primed.ui.explore.internal.widgets.Colours;

/** Paints one row of a trace, from left to right. */
final class RowPainter {
    static final int INDENT = 14;

    private static final int MAX_CHARACTERS = 400;

    private final GC gc;
    private final Palette palette;
    private final Rectangle area;
    private final String sought;
    private int x;

    /** {@code sought} is the search's text, which is boxed wherever it shows. */
    RowPainter(GC gc, Palette palette, Rectangle area, String sought) {
        this.gc = gc;
        this.palette = palette;
        this.area = area;
        this.sought = sought.toLowerCase(Locale.ROOT);
    }

    /** Where a row's triangle starts. */
    static int foldOffset(Row row) {
        return Gutter.WIDTH + row.depth() * INDENT;
    }

    void paint(Outline outline, int index, boolean selected) {
        Row row = outline.row(index);
        Ink paper = selected ? Ink.SELECTION : row.depth() == 0 ? Ink.BAND : Ink.PAPER;
        fill(paper, area.x, area.width);
        gc.setAntialias(SWT.ON);
        new Gutter(gc, palette, area).paint(outline, index);
        x = area.x + foldOffset(row);
        paintFold(row.fold());
        Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
        gc.setFont(row.depth() == 0 ? bold : JFaceResources.getTextFont());
        switch (row) {
            case Row.Header header -> paintHeader(header, outline);
            case Row.Entry entry -> paintEntry(entry);
            case Row.End end -> write(end.text(), Ink.ERROR, null);
            case Row.Failure failure -> {
                write(failure.label() + ": ", Ink.DERIVED, null);
                write(failure.message().replace('\n', ' '), Ink.ERROR, null);
            }
        }
        if (x > area.x + area.width) {
            x = area.x + area.width - gc.stringExtent("…").x - 2;
            fill(paper, x, area.width);
            write("…", Ink.FAINT, null);
        }
    }

    private void paintHeader(Row.Header header, Outline outline) {
        write(header.step() + 1 + "  ", Ink.FAINT, null);
        write(header.title(), Ink.TEXT, null);
        if (header.fold() == Row.Fold.CLOSED) {
            gc.setFont(JFaceResources.getTextFont());
            write("  " + outline.summary(header.step()), Ink.FAINT, null);
        }
    }

    private void paintEntry(Row.Entry entry) {
        boolean differs = entry.node().change() != Change.NONE;
        if (!entry.node().label().isEmpty()) {
            write(entry.node().label(), entry.derived() ? Ink.DERIVED : differs ? Ink.ACCENT : Ink.FAINT, null);
            write(" = ", Ink.FAINT, null);
        }
        int columns = (area.x + area.width - x) / Math.max(1, gc.stringExtent("m").x);
        for (Markup.Span span : Markup.fitting(entry.node(), columns)) {
            int start = x;
            write(span.text(), Ink.TEXT, switch (span.change()) {
                case NONE -> null;
                case CHANGED -> Ink.CHANGED;
                case ADDED -> Ink.ADDED;
                case REMOVED -> Ink.REMOVED;
            });
            // Lines tell the marks apart for those who cannot tell the colours.
            if (span.change() == Change.REMOVED) {
                gc.drawLine(start, area.y + area.height / 2, x, area.y + area.height / 2);
            } else if (span.change() == Change.ADDED) {
                gc.setForeground(Colours.of(palette.of(Ink.FAINT)));
                gc.drawLine(start, area.y + area.height - 2, x - 1, area.y + area.height - 2);
            }
        }
    }

    private void paintFold(Row.Fold fold) {
        int y = area.y + area.height / 2;
        gc.setBackground(Colours.of(palette.of(Ink.FAINT)));
        if (fold == Row.Fold.OPEN) {
            gc.fillPolygon(new int[] {x + 1, y - 2, x + 9, y - 2, x + 5, y + 3});
        } else if (fold == Row.Fold.CLOSED) {
            gc.fillPolygon(new int[] {x + 3, y - 4, x + 8, y, x + 3, y + 4});
        }
        x += INDENT;
    }

    private void write(String whole, Ink ink, @Nullable Ink mark) {
        String text = whole.substring(0, Math.min(whole.length(), MAX_CHARACTERS));
        Point size = gc.stringExtent(text);
        if (mark != null) {
            gc.setBackground(Colours.of(palette.of(mark)));
            gc.fillRoundRectangle(x - 1, area.y + 1, size.x + 2, area.height - 2, 5, 5);
        }
        int match = sought.isEmpty() ? -1 : text.toLowerCase(Locale.ROOT).indexOf(sought);
        if (match >= 0 && match <= text.length()) {
            gc.setForeground(Colours.of(palette.of(Ink.ACCENT)));
            gc.drawRectangle(x + gc.stringExtent(text.substring(0, match)).x - 1, area.y + 1,
                    gc.stringExtent(sought).x + 1, area.height - 3);
        }
        gc.setForeground(Colours.of(palette.of(ink)));
        gc.drawString(text, x, area.y + (area.height - size.y) / 2, true);
        x += size.x;
    }

    private void fill(Ink ink, int from, int width) {
        gc.setBackground(Colours.of(palette.of(ink)));
        gc.fillRectangle(from, area.y - 1, width, area.height + 2);
    }
}
