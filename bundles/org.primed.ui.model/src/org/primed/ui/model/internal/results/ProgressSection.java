package org.primed.ui.model.internal.results;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.primed.checker.CheckEvent.Statistics;
import org.primed.ui.model.internal.report.Figures;
import org.primed.ui.model.internal.report.RunReport;
import org.primed.ui.model.internal.widgets.Kit;
import org.primed.ui.model.internal.widgets.RowTable;

/** The search over time, as a chart and a table, and the chance that it missed a state. */
final class ProgressSection {
    private final Kit kit;
    private final ProgressChart chart;
    private final RowTable<Statistics> table;
    private final Label collisions;

    ProgressSection(Kit kit, Composite section) {
        this.kit = kit;
        chart = new ProgressChart(kit, section);
        table = new RowTable<Statistics>(kit, section, "Progress", 5)
                .column("Time", SWT.LEFT, 16, sample -> Figures.elapsed(sample.elapsed()))
                .column("Depth", SWT.RIGHT, 15, sample -> Figures.count(sample.depth()))
                .column("Found", SWT.RIGHT, 24, sample -> Figures.count(sample.generated()))
                .column("Distinct", SWT.RIGHT, 23, sample -> Figures.count(sample.distinct()))
                .column("Queued", SWT.RIGHT, 22, sample -> Figures.count(sample.queued()));
        collisions = kit.hint(section, "");
    }

    void show(RunReport report) {
        List<Statistics> newestFirst = report.progress().reversed();
        if (!newestFirst.equals(table.rows()) || newestFirst.isEmpty()) {
            chart.show(report.progress());
            table.setRows(newestFirst);
        }
        RunReport.Collisions chances = report.collisions();
        kit.show(collisions, chances != null);
        if (chances != null) {
            kit.setText(collisions, "Chance that a fingerprint collision hid a state: "
                    + Figures.chance(chances.calculated()) + " calculated, " + Figures.chance(chances.observed())
                    + " observed.");
        }
    }
}
