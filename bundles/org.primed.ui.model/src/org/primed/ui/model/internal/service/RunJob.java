package org.primed.ui.model.internal.service;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.primed.syntax.FileException;
import org.primed.ui.explore.StateGraph;
import org.primed.ui.model.internal.history.RunHistory;
import org.primed.ui.model.internal.history.RunRecord;
import org.primed.ui.model.internal.report.RunReport;
import org.primed.ui.model.internal.run.Analysis;
import org.primed.ui.model.internal.run.Execution;
import org.primed.ui.model.internal.run.Specs;
import org.primed.ui.model.internal.run.Target;

/** Carries out a run and adds it to the history. It holds no lock, so runs and edits go on side by side. */
final class RunJob extends Job {
    private final StateGraph graph = new StateGraph();
    private final Execution execution;
    private final Run run;
    private final Specs specs;
    private final RunHistory history;

    RunJob(Target target, Execution execution, Specs specs, RunHistory history) {
        super("Checking " + target.name());
        this.specs = specs;
        this.history = history;
        this.execution = execution;
        run = new Run(target, Instant.now().truncatedTo(ChronoUnit.MILLIS), execution, graph);
    }

    Run subject() {
        return run;
    }

    Execution execution() {
        return execution;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        execution.run(() -> Analysis.of(run.target(), specs), graph, monitor::isCanceled);
        try {
            if (run.report().status() != RunReport.Status.REJECTED) {
                history.add(run.target(), new RunRecord(run.started(), run.report(), run.inputs()));
            }
            return Status.OK_STATUS;
        } catch (FileException failure) {
            return Status.error(failure.getMessage());
        }
    }
}
