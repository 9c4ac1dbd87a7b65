package org.primed.ui.explore.internal.space;

import java.time.Duration;
import java.util.List;
import org.primed.checker.Check;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.checker.EvaluationException;
import org.primed.checker.Violation;
import org.primed.model.ResolvedModel;
import org.primed.ui.explore.StateGraph;

/** Searches a model again, checking nothing, for the graph that its run did not record. */
public final class Recording {
    private final Check check;

    public Recording(ResolvedModel model, CheckOptions runOptions) {
        var unchecked = new ResolvedModel(model.specification(), model.assignments(), model.behaviour(), List.of(),
                List.of(), model.constraints(), model.actionConstraints(), model.view(), model.symmetry(), null,
                List.of(), false);
        CheckOptions options = runOptions.copy();
        options.search = new CheckOptions.Search.BreadthFirst();
        options.workers = 1;
        options.recordsGraph = true;
        options.coverage = CheckOptions.CoverageDetail.NONE;
        options.checkpointInterval = Duration.ZERO;
        options.recoverFrom = null;
        options.storageFolder = null;
        check = Checker.check(unchecked, options);
    }

    /** Ends once the graph is full. The graph of a search that failed or was cancelled counts as truncated. */
    public StateGraph.Snapshot run() throws EvaluationException {
        var graph = new StateGraph();
        var outcome = check.run(event -> {
            graph.accept(event);
            if (graph.isTruncated()) {
                check.cancel();
            }
        });
        StateGraph.Snapshot found = graph.snapshot();
        Violation failure = outcome.firstViolation();
        if (failure != null && found.states().isEmpty()) {
            throw new EvaluationException(failure.message(), failure.places());
        }
        return new StateGraph.Snapshot(found.states(), found.transitions(),
                found.truncated() || failure != null || !outcome.complete());
    }

    public void cancel() {
        check.cancel();
    }
}
