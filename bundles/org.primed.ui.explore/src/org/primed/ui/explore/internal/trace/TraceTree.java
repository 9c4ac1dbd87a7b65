package org.primed.ui.explore.internal.trace;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Trace;
import org.primed.ui.explore.internal.outline.Filter;
import org.primed.ui.explore.internal.outline.Outline;
import org.primed.ui.explore.internal.outline.Row;
import org.primed.ui.explore.internal.widgets.Actions;
import org.primed.ui.explore.internal.widgets.Colours;

/**
 * Shows a trace's outline. It is a virtual table that draws itself as a tree, because GTK's own tree walks a linked
 * list to reach each row, which a long trace would make slow.
 */
public final class TraceTree {
    private static final int MAX_ROWS_REMOVED = 2000;

    private final Composite holder;
    private final Handlers handlers;
    private Table table;
    private Outline outline = new Outline(Trace.EMPTY, "", Filter.NONE);
    private String sought = "";

    /** What the user can do with a row. {@code open} is a double click or Enter. */
    public record Handlers(Consumer<Row> select, Consumer<Row> open, Consumer<Row> copy,
            BiConsumer<IMenuManager, Row> fillMenu) { }

    public TraceTree(Composite parent, Handlers handlers) {
        this.handlers = handlers;
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        table = createTable();
    }

    public Control control() {
        return holder;
    }

    public Outline outline() {
        return outline;
    }

    public void show(Outline shown) {
        table.deselectAll();
        outline = shown;
        refresh();
    }

    /** Changes the outline in a way that may renumber every row. The selection stays with its state. */
    public void rearrange(Consumer<Outline> change) {
        Row selected = selection();
        change.accept(outline);
        refresh();
        if (selected != null) {
            showState(selected.step());
        }
    }

    private @Nullable Row selection() {
        int index = table.getSelectionIndex();
        return index < 0 || index >= outline.size() ? null : outline.row(index);
    }

    /** Selects a state as the user would. */
    public void selectState(int step) {
        showState(step);
        withSelection(handlers.select());
    }

    /** Selects a state without telling anyone, and scrolls as much of it into view as fits. */
    public void showState(int step) {
        int header = outline.rowOf(step);
        int fitting = Math.max(1, table.getClientArea().height / Math.max(1, table.getItemHeight()));
        boolean last = step == outline.trace().steps().size() - 1;
        int end = Math.min(last ? outline.size() : outline.rowOf(step + 1), header + fitting);
        int top = table.getTopIndex();
        table.setSelection(header);
        table.setTopIndex(header < top ? header : Math.max(top, end - fitting));
    }

    /** Selects the next row with this text, the selected one too unless {@code onward}; says whether there is one. */
    public boolean find(String text, boolean onward) {
        sought = text;
        int from = Math.max(0, table.getSelectionIndex() + (onward ? 1 : 0));
        int found = text.isEmpty() ? -1 : outline.find(text, from);
        refresh();
        if (found >= 0) {
            select(found);
        }
        return found >= 0 || text.isEmpty();
    }

    private Table createTable() {
        var created = new Table(holder, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
        created.setFont(JFaceResources.getTextFont());
        Colours.applyTo(created);
        var column = new TableColumn(created, SWT.NONE);
        created.addListener(SWT.Resize, event -> column.setWidth(created.getClientArea().width));
        created.addListener(SWT.SetData, this::fill);
        created.addListener(SWT.EraseItem, event -> event.detail &= ~(SWT.FOREGROUND | SWT.FOCUSED));
        created.addListener(SWT.MeasureItem, event -> event.height = event.gc.getFontMetrics().getHeight() + 4);
        created.addListener(SWT.PaintItem, this::paint);
        created.addListener(SWT.Selection, event -> withSelection(handlers.select()));
        created.addListener(SWT.DefaultSelection, event -> withSelection(handlers.open()));
        created.addListener(SWT.MouseDown, this::click);
        created.addListener(SWT.KeyDown, this::press);
        Actions.contextMenu(created, menu -> withSelection(row -> handlers.fillMenu().accept(menu, row)));
        return created;
    }

    private void select(int index) {
        table.setSelection(index);
        withSelection(handlers.select());
    }

    private void withSelection(Consumer<Row> consumer) {
        Row row = selection();
        if (row != null) {
            consumer.accept(row);
        }
    }

    private void refresh() {
        // GTK takes minutes to remove a long trace's rows, but no time to drop the whole table.
        if (table.getItemCount() - outline.size() > MAX_ROWS_REMOVED) {
            Table old = table;
            table = createTable();
            if (old.isFocusControl()) {
                table.setFocus();
            }
            old.dispose();
            holder.layout();
        }
        table.setItemCount(outline.size());
        table.clearAll();
    }

    /** GTK also asks for rows that it is just removing. */
    private void fill(Event event) {
        if (event.index >= 0 && event.index < outline.size()) {
            ((TableItem) event.item).setText(outline.row(event.index).text());
        }
    }

    private void paint(Event event) {
        int index = table.indexOf((TableItem) event.item);
        if (index >= 0 && index < outline.size()) {
            var area = new Rectangle(0, event.y, table.getClientArea().width, event.height);
            new RowPainter(event.gc, Colours.paletteOf(table), area, sought)
                    .paint(outline, index, table.isSelected(index));
        }
    }

    private void click(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        if (item != null && event.button == 1) {
            Row row = outline.row(table.indexOf(item));
            int distance = event.x - RowPainter.foldOffset(row);
            if (distance >= -4 && distance < RowPainter.INDENT && row.fold() != Row.Fold.LEAF) {
                setOpen(row, row.fold() == Row.Fold.CLOSED);
            }
        }
    }

    private void press(Event event) {
        if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            withSelection(handlers.copy());
        }
        Row row = selection();
        if (row == null || event.keyCode != SWT.ARROW_RIGHT && event.keyCode != SWT.ARROW_LEFT) {
            return;
        }
        event.doit = false;
        boolean opening = event.keyCode == SWT.ARROW_RIGHT;
        if (row.fold() == (opening ? Row.Fold.CLOSED : Row.Fold.OPEN)) {
            setOpen(row, opening);
        } else if (!opening) {
            select(outline.parentOf(table.getSelectionIndex()));
        }
    }

    private void setOpen(Row row, boolean open) {
        int index = table.getSelectionIndex();
        Table before = table;
        outline.setOpen(row, open);
        refresh();
        if (table != before) {
            table.setSelection(index);
        }
    }
}
