package org.primed.ui.model.internal.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.primed.syntax.Range;
import org.primed.ui.model.internal.report.ActionRow;
import org.primed.ui.model.internal.report.Figures;
import org.primed.ui.model.internal.report.Notice;
import org.primed.ui.model.internal.report.RunReport;
import org.primed.ui.model.internal.widgets.Icon;
import org.primed.ui.model.internal.widgets.Kit;
import org.primed.ui.model.internal.widgets.MessageLine;
import org.primed.ui.model.internal.widgets.RowTable;
import org.primed.ui.model.internal.widgets.Tint;

/** How often each action fired. */
final class CoverageSection {
    private static final int SHARE_COLUMN = 3;
    private static final int MAX_NAMES = 6;

    private final Kit kit;
    private final Label empty;
    private final RowTable<ActionRow> table;
    private final MessageLine unfired;
    private final Button heatMap;
    private boolean isComplete;

    CoverageSection(Kit kit, Composite section, Consumer<Range> reveal, Consumer<Boolean> showHeatMap) {
        this.kit = kit;
        empty = kit.hint(section, "");
        table = new RowTable<ActionRow>(kit, section, "Coverage", 10)
                .column("Action", SWT.LEFT, 36, ActionRow::name)
                .column("Found", SWT.RIGHT, 24, row -> Figures.count(row.generated()))
                .column("Distinct", SWT.RIGHT, 23, row -> Figures.count(row.distinct()))
                .column("Share", SWT.LEFT, 17, row -> !row.neverFired() ? "" : isComplete ? "never" : "not yet")
                .decorated(this::decorate).onOpen(row -> reveal.accept(row.range()));
        table.table().addListener(SWT.PaintItem, this::paintShare);
        unfired = new MessageLine(kit, section);
        heatMap = kit.button(section, "Show as a heat map in the spec", SWT.CHECK, showHeatMap);
    }

    /** The heat map can be shown only while the spec is as the run read it. */
    void show(RunReport report, boolean heatMapShown, boolean specChanged) {
        List<ActionRow> rows = ActionRow.of(report.coverage().actions());
        boolean wasComplete = isComplete;
        isComplete = report.status() == RunReport.Status.COMPLETE;
        if (!rows.equals(table.rows()) || rows.isEmpty() || isComplete != wasComplete) {
            table.setRows(rows);
            table.table().redraw();
        }
        kit.setText(empty, report.status().isLive() ? "No counts yet." : "This run has no coverage counts.");
        kit.show(empty, rows.isEmpty());
        kit.show(heatMap, !rows.isEmpty());
        heatMap.setSelection(heatMapShown);
        heatMap.setEnabled(!specChanged || heatMapShown);
        List<String> names = rows.stream().filter(ActionRow::neverFired).map(ActionRow::name).distinct().toList();
        String list = names.stream().limit(MAX_NAMES).collect(Collectors.joining(", "))
                + (names.size() > MAX_NAMES ? " and " + (names.size() - MAX_NAMES) + " more" : "");
        String when = isComplete ? "Never fired: " : "Not fired so far: ";
        unfired.show(names.isEmpty() ? List.of() : List.of(new Notice(false, when + list, null)));
    }

    private void decorate(ActionRow row, TableItem item) {
        item.setImage(row.neverFired() ? Icon.WARNING.image() : null);
        item.setForeground(row.neverFired() ? Tint.WARNING.on(item.getParent().getParent()) : null);
        item.setData(row);
    }

    private void paintShare(Event event) {
        if (event.index == SHARE_COLUMN && event.item.getData() instanceof ActionRow row && !row.neverFired()) {
            var cell = ((TableItem) event.item).getBounds(SHARE_COLUMN);
            event.gc.setBackground(Tint.BLUE.on(table.table()));
            event.gc.fillRectangle(event.x + 6, event.y + event.height / 2 - 4,
                    Math.max(2, (int) (row.share() * (cell.width - 16))), 8);
        }
    }
}
