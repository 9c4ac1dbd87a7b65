package org.primed.workbench.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Scrolls one page. It is made of plain widgets, since many systems have no browser for SWT to embed. */
final class PageView {
    private static final int MARGIN = 28;
    private static final int LINE = 40;

    private final ScrolledComposite scroller;
    private final Composite sheet;
    private final BlockWidgets widgets;
    private final List<BlockWidgets.Placed> placed = new ArrayList<>();

    PageView(Composite parent, Consumer<String> onLink) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        sheet = new Composite(scroller, SWT.NONE);
        sheet.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        widgets = new BlockWidgets(sheet, new RichText(onLink, this::scroll));
        scroller.setContent(sheet);
        scroller.setAlwaysShowScrollBars(true);
        scroller.getVerticalBar().setIncrement(LINE);
        scroller.addListener(SWT.Resize, event -> layOut(""));
    }

    void show(Page page, String anchor) {
        placed.clear();
        for (Control old : sheet.getChildren()) {
            old.dispose();
        }
        page.blocks().forEach(block -> placed.add(widgets.create(block)));
        scroller.setOrigin(0, layOut(anchor));
    }

    /** Returns how far down the heading with this anchor is, or else 0. */
    private int layOut(String anchor) {
        int width = scroller.getClientArea().width;
        int y = 0;
        int found = 0;
        for (BlockWidgets.Placed item : placed) {
            if (item.block() instanceof Block.Heading heading) {
                found = found == 0 && heading.anchor().equals(anchor) ? y : found;
                y += 14;
            }
            y += 10;
            y += item.placer().place(MARGIN, y, Math.max(200, width - 2 * MARGIN));
        }
        sheet.setSize(width, Math.max(scroller.getClientArea().height, y + MARGIN));
        return found;
    }

    private void scroll(Event event) {
        int page = scroller.getClientArea().height - LINE;
        int distance = event.type == SWT.MouseWheel ? -event.count * LINE / 2 : switch (event.keyCode) {
            case SWT.ARROW_DOWN -> LINE;
            case SWT.ARROW_UP -> -LINE;
            case SWT.PAGE_DOWN, ' ' -> page;
            case SWT.PAGE_UP -> -page;
            default -> 0;
        };
        if (distance != 0) {
            event.doit = false;
            scroller.setOrigin(0, Math.max(0, scroller.getOrigin().y + distance));
        }
    }
}
