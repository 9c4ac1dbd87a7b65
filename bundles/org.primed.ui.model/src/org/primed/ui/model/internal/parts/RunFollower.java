package org.primed.ui.model.internal.parts;

import java.util.function.Consumer;
import org.eclipse.ui.IWorkbenchPage;
import org.primed.syntax.Range;
import org.primed.ui.explore.Explorer;
import org.primed.ui.model.internal.report.RunReport;
import org.primed.ui.model.internal.run.Analysis;
import org.primed.ui.model.internal.run.Problem;
import org.primed.ui.model.internal.service.Run;
import org.primed.ui.model.internal.service.Runs;

/**
 * Feeds a run to the exploring views. It takes them over when it begins and at its first violation; at other times it
 * leaves them to whichever run they show.
 */
final class RunFollower implements Consumer<Run> {
    private final IWorkbenchPage page;
    private final Run run;
    private final Runs runs;
    private boolean begun;
    private int violations;

    RunFollower(IWorkbenchPage page, Run run, Runs runs) {
        this.page = page;
        this.run = run;
        this.runs = runs;
    }

    void begin() {
        runs.addListener(this);
    }

    @Override
    public void accept(Run announced) {
        if (announced != run) {
            return;
        }
        boolean ended = runs.running(run.target()) != run;
        if (ended) {
            runs.removeListener(this);
        }
        if (page.getWorkbenchWindow().getShell() == null || page.getWorkbenchWindow().getShell().isDisposed()) {
            return;
        }
        RunReport report = run.report();
        int found = report.violations().size();
        if (run.plan() != null && (!begun || violations == 0 && found > 0
                || (ended || found > violations) && RunExploration.isShown(page, run))) {
            begun = true;
            RunExploration.show(page, run, null);
        } else if (ended && run.plan() == null && run.analysis() instanceof Analysis analysis) {
            analysis.problems().stream().findFirst().ifPresent(this::reveal);
        }
        violations = found;
    }

    private void reveal(Problem problem) {
        if (run.target().isModel() && ModelEditor.open(page, run.target().file()) instanceof ModelEditor editor) {
            editor.reveal(problem);
        } else if (problem.notice().range() instanceof Range range) {
            Explorer.reveal(page, range);
        }
    }
}
