package org.primed.ui.model.internal.widgets;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Puts children side by side in equal columns where there is room, and one below the other where there is not. */
final class ColumnsLayout extends Layout {
    private static final int NARROWEST = 340;
    private static final int GAP = 20;

    @Override
    protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flush) {
        int width = widthHint == SWT.DEFAULT ? NARROWEST : widthHint;
        return new Point(width, arrange(composite, width, flush, false));
    }

    @Override
    protected void layout(Composite composite, boolean flush) {
        Arrays.stream(composite.getChildren()).filter(column -> !hasContent(column))
                .forEach(column -> column.setSize(0, 0));
        arrange(composite, composite.getClientArea().width, flush, true);
    }

    private static boolean hasContent(Control column) {
        return Arrays.stream(((Composite) column).getChildren()).anyMatch(Control::getVisible);
    }

    private static int arrange(Composite composite, int width, boolean flush, boolean move) {
        Control[] children = Arrays.stream(composite.getChildren()).filter(ColumnsLayout::hasContent)
                .toArray(Control[]::new);
        int shared = (width + GAP) / Math.max(1, children.length) - GAP;
        boolean sideBySide = shared >= NARROWEST;
        int childWidth = sideBySide ? shared : width;
        int bottom = 0;
        for (int i = 0; i < children.length; i++) {
            int height = children[i].computeSize(childWidth, SWT.DEFAULT, flush).y;
            int top = sideBySide || i == 0 ? 0 : bottom + Kit.SECTION_GAP;
            if (move) {
                children[i].setBounds(sideBySide ? i * (shared + GAP) : 0, top, childWidth, height);
            }
            bottom = Math.max(bottom, top + height);
        }
        return bottom;
    }
}
