package org.primed.ui.explore.internal.stepping;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Action;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.ui.explore.internal.diff.StateDiff;
import org.primed.ui.explore.internal.widgets.Layouts;

/** The steps on offer, each with what it would change. */
final class ChoiceTable {
    private static final int MAX_CHARACTERS = 300;

    private final Table table;

    ChoiceTable(Composite parent, Consumer<Trace.Step> onTake, Runnable onBack) {
        Composite holder = Layouts.fill(new Composite(parent, SWT.NONE));
        var columns = new TableColumnLayout();
        holder.setLayout(columns);
        table = new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        columns.setColumnData(WidgetFactory.tableColumn(SWT.NONE).text("Action").create(table),
                new ColumnWeightData(1));
        columns.setColumnData(WidgetFactory.tableColumn(SWT.NONE).text("Effect (Enter takes the step)").create(table),
                new ColumnWeightData(2));
        table.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null && event.item.getData() instanceof Trace.Step step) {
                onTake.accept(step);
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.BS) {
                event.doit = false;
                onBack.run();
            }
        });
    }

    void setFocus() {
        table.setFocus();
    }

    void show(List<Trace.Step> steps, @Nullable State from) {
        table.removeAll();
        for (Trace.Step step : steps) {
            Action action = step.action();
            String effect = StateDiff.summary(step.state(), from);
            var item = new TableItem(table, SWT.NONE);
            item.setData(step);
            item.setText(0, action == null ? "Initial state" : action.label());
            item.setText(1, effect.isEmpty() ? "no change"
                    : effect.substring(0, Math.min(effect.length(), MAX_CHARACTERS)));
            item.setFont(1, JFaceResources.getTextFont());
        }
        table.setSelection(0);
    }
}
