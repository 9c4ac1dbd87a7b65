package org.primed.workbench.internal.help;

import java.net.URL;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.primed.workbench.internal.Fonts;
import org.primed.workbench.internal.help.Block.Run;

/** Makes the widgets for each kind of block. */
record BlockWidgets(Composite sheet, RichText texts) {
    private static final int INDENT = 26;
    private static final int PADDING = 7;

    interface Placer {
        /** Moves the block's widgets there, and returns their height. */
        int place(int x, int y, int width);
    }

    record Placed(Block block, Placer placer) { }

    Placed create(Block block) {
        return new Placed(block, switch (block) {
            case Block.Heading heading -> heading(heading);
            case Block.Paragraph paragraph -> paragraph(paragraph);
            case Block.Listing listing -> listing(listing);
            case Block.Grid grid -> grid(grid);
            case Block.Picture picture -> picture(picture);
        });
    }

    private Placer heading(Block.Heading heading) {
        StyledText text = texts.create(sheet, heading.runs());
        Fonts.makeHeading(text, Math.max(0, 12 - 4 * heading.level()));
        return indented(text, 0);
    }

    private Placer paragraph(Block.Paragraph paragraph) {
        int indent = paragraph.depth() * INDENT;
        Placer body = indented(texts.create(sheet, paragraph.runs()), indent);
        if (paragraph.bullet().isEmpty()) {
            return body;
        }
        StyledText bullet = texts.create(sheet, List.of(new Run(paragraph.bullet(), false, false, false, null)));
        bullet.setEnabled(false);
        return (x, y, width) -> {
            fit(bullet, x + indent - INDENT, y, INDENT);
            return body.place(x, y, width);
        };
    }

    private Placer listing(Block.Listing listing) {
        StyledText text = texts.create(sheet, List.of(new Run(listing.text(), false, false, true, null)));
        text.setMargins(2 * PADDING, PADDING, PADDING, PADDING);
        int indent = listing.depth() * INDENT;
        var bar = new Canvas(sheet, SWT.NO_FOCUS);
        bar.addPaintListener(event -> shade(event.gc, bar.getClientArea()));
        return (x, y, width) -> {
            int height = fit(text, x + indent + 3, y, width - indent - 3);
            bar.setBounds(x + indent, y, 3, height);
            return height;
        };
    }

    private Placer grid(Block.Grid grid) {
        var table = new Composite(sheet, SWT.NONE);
        table.setBackground(sheet.getBackground());
        List<List<StyledText>> cells = grid.rows().stream()
                .map(row -> row.stream().map(cell -> texts.create(table, cell)).toList()).toList();
        cells.getFirst().forEach(header -> Fonts.makeHeading(header, 0));
        int[] natural = IntStream.range(0, cells.getFirst().size()).map(column -> 2 * PADDING + 2 + cells.stream()
                .mapToInt(row -> row.get(column).computeSize(SWT.DEFAULT, SWT.DEFAULT).x).max().orElse(0)).toArray();
        int[] rules = new int[cells.size()];
        table.addPaintListener(event -> IntStream.of(rules)
                .forEach(y -> shade(event.gc, new Rectangle(0, y - 1, table.getSize().x, 1))));
        return (x, y, width) -> {
            int[] widths = ColumnWidths.share(natural, width);
            int top = 0;
            for (int row = 0; row < rules.length; row++) {
                int left = 0;
                int height = 0;
                for (int column = 0; column < widths.length; column++) {
                    height = Math.max(height,
                            fit(cells.get(row).get(column), left, top + PADDING, widths[column] - 2 * PADDING));
                    left += widths[column];
                }
                top += height + 2 * PADDING;
                rules[row] = top;
            }
            table.setBounds(x, y, IntStream.of(widths).sum(), top);
            return top;
        };
    }

    private Placer picture(Block.Picture picture) {
        URL file = Page.picture(picture.path());
        if (file == null) {
            return indented(texts.create(sheet, List.of(new Run(picture.description(), false, true, false, null))), 0);
        }
        var canvas = new Canvas(sheet, SWT.NO_FOCUS);
        canvas.setToolTipText(picture.description());
        Image image = new LocalResourceManager(JFaceResources.getResources(), canvas)
                .create(ImageDescriptor.createFromURL(file));
        Rectangle size = image.getBounds();
        canvas.addPaintListener(event -> {
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, size.width, size.height, 0, 0, canvas.getSize().x, canvas.getSize().y);
        });
        return (x, y, width) -> {
            int shown = Math.min(width, size.width);
            canvas.setBounds(x, y, shown, size.height * shown / size.width);
            return canvas.getSize().y;
        };
    }

    private static Placer indented(Control control, int indent) {
        return (x, y, width) -> fit(control, x + indent, y, width - indent);
    }

    private static int fit(Control control, int x, int y, int width) {
        int trim = control instanceof StyledText text ? text.getLeftMargin() + text.getRightMargin() : 0;
        int height = control.computeSize(Math.max(1, width - trim), SWT.DEFAULT).y;
        control.setBounds(x, y, width, height);
        return height;
    }

    /** In a grey that shows on light and on dark. */
    private static void shade(GC gc, Rectangle area) {
        gc.setBackground(gc.getDevice().getSystemColor(SWT.COLOR_DARK_GRAY));
        gc.setAlpha(110);
        gc.fillRectangle(area);
    }
}
