package org.primed.ui.explore.internal.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Action;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.cli.StateText;
import org.primed.cli.TraceFormat;
import org.primed.model.ResolvedModel;
import org.primed.model.ResolvedModel.Behaviour;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Range;
import org.primed.ui.explore.ExploredRun;
import org.primed.ui.explore.internal.Exploration.Selected;
import org.primed.ui.explore.internal.PaneSite;
import org.primed.ui.explore.internal.Views;
import org.primed.ui.explore.internal.outline.Row;
import org.primed.ui.explore.internal.widgets.Actions;

/** What the rows of a trace do, in the Error Trace view and in Stepping. */
public record RowActions(PaneSite site, Trace trace) {
    /** What a row stands for, as TLA+. */
    String textOf(Row row) {
        return switch (row) {
            case Row.Entry entry -> StateText.of(entry.node().value(), 0);
            case Row.Header header -> StateText.of(trace.steps().get(header.step()).shown());
            case Row.Failure failure -> failure.message();
            case Row.End end -> end.text();
        };
    }

    /** Tells the other views. {@code what} names the trace, as in "the error trace". */
    public void announce(Row row, Views origin, String what) {
        int step = row instanceof Row.End end ? end.target() : row.step();
        site.exploration().select(new Selected(origin, "state " + (step + 1) + " of " + what,
                trace.steps().get(step).state(), stateAfter(step)));
    }

    /** Goes to the step's PlusCal label, which is what its author wrote, or else to its action. */
    public void goToAction(Row row) {
        labelOf(row).ifPresentOrElse(site::reveal, () -> goToFormula(row));
    }

    private void goToFormula(Row row) {
        Action action = actionOf(row);
        Range range = action != null ? action.range() : row instanceof Row.End ? null : initialPredicate();
        if (range != null) {
            site.reveal(range);
        }
    }

    public void copy(Row row) {
        site.exports().copy(textOf(row));
    }

    public void fillMenu(IMenuManager menu, Row row) {
        labelOf(row).ifPresent(label -> menu.add(Actions.push("Go to PlusCal &Label", () -> site.reveal(label))));
        menu.add(Actions.push("&Go to Action", () -> goToFormula(row)));
        menu.add(new Separator());
        if (row instanceof Row.Entry) {
            menu.add(Actions.push("Copy &Value", () -> copy(row)));
        }
        site.addStateActions(menu, trace.steps().subList(0, row.step() + 1));
    }

    public void fillExports(IMenuManager menu) {
        if (!trace.steps().isEmpty()) {
            addExport(menu, "Export as T&LA+...", TraceFormat.TLA, "Trace.tla");
            addExport(menu, "Export as &JSON...", TraceFormat.JSON, "Trace.json");
            addExport(menu, "Export as &ITF...", TraceFormat.ITF, "Trace.itf.json");
        }
    }

    private @Nullable Action actionOf(Row row) {
        return row instanceof Row.End end ? end.action() : trace.steps().get(row.step()).action();
    }

    private Optional<Range> labelOf(Row row) {
        return Optional.ofNullable(actionOf(row)).flatMap(
                action -> PlusCal.sourceMap(action.range().source()).flatMap(map -> map.labelOf(action.name())));
    }

    private void addExport(IMenuManager menu, String label, TraceFormat format, String ending) {
        menu.add(Actions.push(label, () -> site.exports().saveText(ending, file -> format.write(trace, stem(file)))));
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\..*", "");
    }

    private @Nullable State stateAfter(int step) {
        List<Trace.Step> steps = trace.steps();
        return step + 1 < steps.size() ? steps.get(step + 1).state() : switch (trace.ending()) {
            case Trace.Ending.Open _ -> null;
            case Trace.Ending.Stuttering _ -> steps.get(step).state();
            case Trace.Ending.Loop loop -> steps.get(loop.index()).state();
        };
    }

    private @Nullable Range initialPredicate() {
        ExploredRun run = site.run();
        ResolvedModel model = run == null ? null : run.model();
        return model == null ? null : switch (model.behaviour()) {
            case Behaviour.InitAndNext behaviour -> behaviour.init().range();
            case Behaviour.Formula behaviour -> behaviour.formula().range();
            case Behaviour.None _ -> null;
        };
    }
}
