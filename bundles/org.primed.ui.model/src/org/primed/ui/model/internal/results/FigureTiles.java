package org.primed.ui.model.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.primed.checker.CheckEvent.Statistics;
import org.primed.ui.model.internal.report.Figures;
import org.primed.ui.model.internal.report.RunReport;
import org.primed.ui.model.internal.widgets.Kit;

/** The latest figures of a run, large. */
final class FigureTiles {
    private static final List<String> NAMES = List.of("Elapsed", "Depth", "States found", "Distinct", "Queued");
    private static final int DISTINCT = 3;

    private final Kit kit;
    private final Composite tiles;
    private final List<Label> values = new ArrayList<>();
    private final List<Label> captions = new ArrayList<>();

    FigureTiles(Kit kit, Composite parent) {
        this.kit = kit;
        tiles = kit.group(parent, NAMES.size());
        GridLayoutFactory.fillDefaults().numColumns(NAMES.size()).margins(6, 0).spacing(12, 0).applyTo(tiles);
        for (String name : NAMES) {
            Label value = Kit.named(kit.heading(tiles, 1, SWT.NONE), name);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(value);
            values.add(value);
        }
        NAMES.forEach(name -> captions.add(kit.hint(tiles, name)));
        captions.forEach(GridDataFactory.fillDefaults()::applyTo);
    }

    void hide() {
        kit.show(tiles, false);
    }

    void show(RunReport report) {
        kit.show(tiles, report.status() != RunReport.Status.REJECTED);
        Statistics latest = report.latest();
        boolean simulates = report.setup().scope() == RunReport.Scope.SIMULATION;
        List<String> texts = List.of(Figures.elapsed(latest.elapsed()), Figures.count(latest.depth()),
                Figures.count(latest.generated()), Figures.count(simulates ? latest.behaviours() : latest.distinct()),
                Figures.count(latest.queued()));
        for (int i = 0; i < texts.size(); i++) {
            if (texts.get(i).length() != values.get(i).getText().length()) {
                kit.reflow();
            }
            values.get(i).setText(texts.get(i));
        }
        kit.setText(captions.get(DISTINCT), simulates ? "Behaviours" : NAMES.get(DISTINCT));
    }
}
