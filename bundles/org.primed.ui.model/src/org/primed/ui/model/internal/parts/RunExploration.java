package org.primed.ui.model.internal.parts;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckOptions;
import org.primed.checker.State;
import org.primed.checker.Violation;
import org.primed.model.ResolvedModel;
import org.primed.syntax.Range;
import org.primed.ui.explore.ExploredRun;
import org.primed.ui.explore.Explorer;
import org.primed.ui.explore.StateGraph;
import org.primed.ui.model.internal.run.Plan;
import org.primed.ui.model.internal.run.Start;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.service.Run;

/** A run, or a model that has not run, as the exploring views of one window see it. */
final class RunExploration implements ExploredRun {
    private static final String SHOWN = RunExploration.class.getName();

    private final IWorkbenchPage page;
    private final Target target;
    private final @Nullable Plan plan;
    private final @Nullable Run run;

    private RunExploration(IWorkbenchPage page, Target target, @Nullable Plan plan, @Nullable Run run) {
        this.page = page;
        this.target = target;
        this.plan = plan;
        this.run = run;
    }

    static void show(IWorkbenchPage page, Run run, @Nullable Violation chosen) {
        if (!isShown(page, run)) {
            shell(page).setData(SHOWN, new RunExploration(page, run.target(), run.plan(), run));
        }
        var shown = (RunExploration) shell(page).getData(SHOWN);
        if (chosen == null) {
            Explorer.show(page, shown, run.report().violations());
        } else {
            Explorer.show(page, shown, run.report().violations(), chosen);
        }
    }

    /** Opens the Stepping view on a model's initial states. */
    static void step(IWorkbenchPage page, Target target, Plan plan) {
        var shown = new RunExploration(page, target, plan, null);
        shell(page).setData(SHOWN, shown);
        Explorer.show(page, shown, List.of());
        Explorer.showStepping(page);
    }

    static boolean isShown(IWorkbenchPage page, Run run) {
        return shell(page).getData(SHOWN) instanceof RunExploration shown && shown.run == run
                && shown.plan == run.plan();
    }

    @Override
    public String name() {
        return target.name();
    }

    @Override
    public @Nullable ResolvedModel model() {
        return plan == null ? null : plan.model();
    }

    @Override
    public CheckOptions options() {
        return plan == null ? new CheckOptions() : plan.options();
    }

    @Override
    public @Nullable StateGraph graph() {
        return run == null ? null : run.graph();
    }

    @Override
    public List<String> traceExpressions() {
        return new TraceExpressions(page, target).read();
    }

    @Override
    public void saveTraceExpressions(List<String> expressions) {
        new TraceExpressions(page, target).write(expressions);
    }

    @Override
    public void startRunFrom(State state) {
        new Launcher(page).start(target, new Start.FromState(state));
    }

    @Override
    public boolean revealInModel(Range range) {
        return ModelEditor.revealField(page, target, range);
    }

    private static Shell shell(IWorkbenchPage page) {
        return page.getWorkbenchWindow().getShell();
    }
}
