package org.primed.ui.explore.internal;

import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IViewSite;
import org.jspecify.annotations.Nullable;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.cli.StateText;
import org.primed.syntax.Range;
import org.primed.ui.explore.ExploredRun;
import org.primed.ui.explore.internal.widgets.Actions;
import org.primed.ui.explore.internal.widgets.Exports;

/** What a pane reaches outside itself. */
public record PaneSite(IViewSite view, Exploration exploration) {
    public @Nullable ExploredRun run() {
        return exploration.run();
    }

    public Exports exports() {
        return new Exports(view.getShell(), run());
    }

    public void reveal(Range range) {
        ExploredRun run = run();
        if (range.source().path() != null || run == null || !run.revealInModel(range)) {
            Editors.reveal(view.getPage(), range);
        }
    }

    /** What can be done with the last of these steps, wherever a state is shown. */
    public void addStateActions(IMenuManager menu, List<Trace.Step> steps) {
        State state = steps.getLast().state();
        menu.add(Actions.push("Copy &State as TLA+", () -> exports().copy(StateText.of(state))));
        ExploredRun run = run();
        if (run != null && run.model() != null) {
            menu.add(new Separator());
            menu.add(Actions.push("S&tep from This State", () -> exploration.stepFrom(view.getPage(), steps)));
            menu.add(Actions.push("&Evaluate in This State", () -> Views.CONSOLE.activate(view.getPage())));
            menu.add(Actions.push("Start a &Run from This State", () -> run.startRunFrom(state)));
        }
    }
}
