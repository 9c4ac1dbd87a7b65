package org.primed.ui.explore.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.ui.explore.ExploredRun;
import org.primed.ui.explore.internal.Pane;
import org.primed.ui.explore.internal.PaneSite;
import org.primed.ui.explore.internal.Views;
import org.primed.ui.explore.internal.evaluate.Choices;
import org.primed.ui.explore.internal.outline.Filter;
import org.primed.ui.explore.internal.outline.Outline;
import org.primed.ui.explore.internal.trace.RowActions;
import org.primed.ui.explore.internal.trace.TraceTree;
import org.primed.ui.explore.internal.widgets.Actions;
import org.primed.ui.explore.internal.widgets.Evaluations;
import org.primed.ui.explore.internal.widgets.Layouts;

/** The Stepping view: the steps taken so far, and below them those that can be taken next. */
public final class SteppingPane implements Pane {
    private final PaneSite site;
    private final Label title;
    private final IAction back;
    private final IAction restart;
    private final TraceTree path;
    private final Label status;
    private final ChoiceTable choices;
    private final Evaluations evaluations;
    private List<Trace.Step> steps = List.of();

    public SteppingPane(Composite parent, PaneSite site) {
        this.site = site;
        Composite root = Layouts.column(parent);
        Composite strip = Layouts.strip(root, 2);
        title = Layouts.sentence(strip);
        back = Actions.tool("back", Actions.push("Go Back (Backspace)", this::goBack));
        restart = Actions.tool("restart", Actions.push("Start Again", () -> walk(List.of())));
        Actions.toolbar(strip, root, "stepping", back, restart,
                Actions.tool("export", Actions.menu("Export the Steps", menu -> actions().fillExports(menu))));
        var body = Layouts.fill(new SashForm(root, SWT.VERTICAL));
        path = new TraceTree(body, new TraceTree.Handlers(
                row -> actions().announce(row, Views.STEPPING, "the steps taken"), row -> actions().goToAction(row),
                row -> actions().copy(row), (menu, row) -> actions().fillMenu(menu, row)));
        Composite lower = Layouts.column(body);
        status = Layouts.sentence(Layouts.strip(lower, 1));
        choices = new ChoiceTable(lower, this::take, this::goBack);
        body.setWeights(60, 40);
        evaluations = new Evaluations("Finding the enabled actions", root);
    }

    @Override
    public void setFocus() {
        choices.setFocus();
    }

    @Override
    public void runChanged() {
        ExploredRun run = site.run();
        Layouts.say(title, run == null ? "Stepping" : "Stepping through " + run.name());
        walk(List.of());
    }

    @Override
    public void steppingRequested(List<Trace.Step> taken) {
        walk(taken);
    }

    private void take(Trace.Step step) {
        var longer = new ArrayList<>(steps);
        longer.add(step);
        walk(longer);
    }

    private void goBack() {
        if (!steps.isEmpty()) {
            walk(steps.subList(0, steps.size() - 1));
        }
    }

    private void walk(List<Trace.Step> taken) {
        steps = List.copyOf(taken);
        back.setEnabled(!steps.isEmpty());
        restart.setEnabled(!steps.isEmpty());
        var outline = new Outline(new Trace(steps, new Trace.Ending.Open()), "Start", Filter.NONE);
        outline.setAllOpen(false);
        if (!steps.isEmpty()) {
            outline.setOpen(outline.row(steps.size() - 1), true);
        }
        path.show(outline);
        if (!steps.isEmpty()) {
            path.selectState(steps.size() - 1);
        }
        State here = steps.isEmpty() ? null : steps.getLast().state();
        choices.show(List.of(), here);
        Layouts.say(status, "Finding the steps…");
        evaluations.start(site.run(), (model, inspector) -> Choices.from(here, model, inspector), found -> {
            choices.show(found.steps(), here);
            Layouts.say(status, found.description());
        }, failure -> Layouts.say(status, failure));
    }

    private RowActions actions() {
        return new RowActions(site, path.outline().trace());
    }
}
