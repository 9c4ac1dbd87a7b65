package org.primed.ui.model.internal.results;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.primed.ui.model.internal.history.Changes;
import org.primed.ui.model.internal.history.RunSummary;
import org.primed.ui.model.internal.report.Figures;
import org.primed.ui.model.internal.widgets.Kit;

/** The list of a target's runs. */
final class RunPicker {
    private final Combo combo;
    private List<RunSummary> runs = List.of();

    RunPicker(Kit kit, Composite parent, Consumer<Instant> picked) {
        combo = kit.choice(parent, "Runs", index -> picked.accept(runs.get(index).started()));
        combo.setToolTipText("This and earlier runs");
        Kit.wide().applyTo(combo);
    }

    boolean setFocus() {
        return combo.setFocus();
    }

    /** {@code recent} comes first, unless the history has it already. */
    void show(List<RunSummary> history, @Nullable RunSummary recent, @Nullable Instant selected, Changes changes) {
        var all = new ArrayList<>(history);
        if (recent != null && history.stream().noneMatch(run -> run.started().equals(recent.started()))) {
            all.addFirst(recent);
        }
        runs = all;
        String[] labels = all.stream().map(run -> Figures.moment(run.started()) + "  " + run.headline()
                + switch (changes.since(run.digests())) {
                    case NONE -> "";
                    case MODEL -> " (model changed)";
                    case SPEC -> " (spec changed)";
                }).toArray(String[]::new);
        Kit.setItems(combo, labels);
        combo.select(all.stream().map(RunSummary::started).toList().indexOf(selected));
    }
}
