package org.primed.ui.model.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.primed.checker.Violation;
import org.primed.syntax.Range;
import org.primed.ui.model.internal.report.Figures;
import org.primed.ui.model.internal.report.Notice;
import org.primed.ui.model.internal.report.RunReport;
import org.primed.ui.model.internal.report.Verdict;
import org.primed.ui.model.internal.service.Run;
import org.primed.ui.model.internal.widgets.Icon;
import org.primed.ui.model.internal.widgets.Kit;
import org.primed.ui.model.internal.widgets.RowTable;

/** A run's errors and warnings, and its violations where the banner cannot show them all. */
final class FindingsSection {
    private final RowTable<Finding> table;

    private record Finding(Icon icon, String text, String place, Runnable open) { }

    FindingsSection(Kit kit, Composite parent) {
        table = new RowTable<Finding>(kit, parent, "Findings", 6)
                .column("Finding", SWT.LEFT, 3, Finding::text).column("Where", SWT.LEFT, 1, Finding::place)
                .decorated((finding, item) -> item.setImage(finding.icon().image()))
                .onOpen(finding -> finding.open().run());
    }

    void clear() {
        table.setRows(List.of());
    }

    void show(Run run, RunReport report, RunActions actions) {
        var findings = new ArrayList<Finding>();
        if (report.violations().size() > 1) {
            for (Violation violation : report.violations()) {
                findings.add(new Finding(Icon.ERROR, Verdict.title(violation),
                        "after " + Figures.counted(violation.trace().steps().size(), "state"),
                        () -> actions.explore(run, violation)));
            }
        }
        for (Notice notice : report.notices()) {
            findings.add(new Finding(notice.isError() ? Icon.ERROR : Icon.WARNING, notice.message(), notice.place(),
                    () -> {
                        if (notice.range() instanceof Range range) {
                            actions.reveal(run.target(), range);
                        }
                    }));
        }
        table.setRows(findings);
    }
}
