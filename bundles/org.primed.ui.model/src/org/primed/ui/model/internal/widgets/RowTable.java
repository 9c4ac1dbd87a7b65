package org.primed.ui.model.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A table in a form, as tall as its rows up to a limit. Rows change in place, so the selection stays. */
public final class RowTable<T> {
    private final Kit kit;
    private final Composite frame;
    private final Table table;
    private final TableColumnLayout layout = new TableColumnLayout(true);
    private final List<Function<T, String>> texts = new ArrayList<>();
    private final int maxRows;
    private BiConsumer<T, TableItem> decoration = (_, _) -> { };
    private List<T> rows = List.of();

    public RowTable(Kit kit, Composite parent, String name, int maxRows) {
        this.kit = kit;
        this.maxRows = maxRows;
        frame = kit.group(parent, 1);
        frame.setLayout(layout);
        table = Kit.named(kit.toolkit().createTable(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER), name);
        table.setHeaderVisible(true);
        fitHeight();
    }

    /** {@code alignment} is LEFT or RIGHT. */
    public RowTable<T> column(String title, int alignment, int weight, Function<T, String> text) {
        var column = new TableColumn(table, alignment);
        column.setText(title);
        layout.setColumnData(column, new ColumnWeightData(weight, 40));
        texts.add(text);
        return this;
    }

    public RowTable<T> decorated(BiConsumer<T, TableItem> decorate) {
        decoration = decorate;
        return this;
    }

    /** On a double-click or Enter. */
    public RowTable<T> onOpen(Consumer<T> open) {
        table.addListener(SWT.DefaultSelection, _ -> {
            if (table.getSelectionIndex() >= 0) {
                open.accept(rows.get(table.getSelectionIndex()));
            }
        });
        return this;
    }

    public Table table() {
        return table;
    }

    public List<T> rows() {
        return rows;
    }

    public void setRows(List<T> shown) {
        rows = shown;
        table.setItemCount(shown.size());
        for (int row = 0; row < shown.size(); row++) {
            TableItem item = table.getItem(row);
            for (int column = 0; column < texts.size(); column++) {
                item.setText(column, texts.get(column).apply(shown.get(row)).replaceAll("\\s*\\R\\s*", " "));
            }
            decoration.accept(shown.get(row), item);
        }
        kit.show(frame, !shown.isEmpty());
        fitHeight();
    }

    private void fitHeight() {
        int height = table.getHeaderHeight() + Math.clamp(rows.size(), 1, maxRows) * table.getItemHeight() + 6;
        if (frame.getLayoutData() instanceof GridData data && data.heightHint != height) {
            data.heightHint = height;
            kit.reflow();
        }
    }
}
