package org.primed.ui.model.internal.service;

import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Source;
import org.primed.ui.explore.StateGraph;
import org.primed.ui.model.internal.history.RunRecord;
import org.primed.ui.model.internal.report.RunReport;
import org.primed.ui.model.internal.run.Analysis;
import org.primed.ui.model.internal.run.Execution;
import org.primed.ui.model.internal.run.Plan;
import org.primed.ui.model.internal.run.Specs;
import org.primed.ui.model.internal.run.Target;

/** A run that is under way, has just ended or was read from the history. Compared by identity. */
public final class Run {
    private final Target target;
    private final Instant started;
    private final Supplier<RunReport> report;
    private final Supplier<@Nullable Analysis> analysis;
    private final @Nullable StateGraph graph;

    Run(Target target, Instant started, Execution execution, StateGraph graph) {
        this.target = target;
        this.started = started;
        this.report = execution::report;
        this.analysis = execution::analysis;
        this.graph = graph;
    }

    /** Parses the spec as the run read it, so it is not for the UI thread. */
    Run(Target target, RunRecord record) {
        Analysis restored = Analysis.of(target, Specs.among(record.inputs()));
        this.target = target;
        this.started = record.started();
        this.report = record::report;
        this.analysis = () -> restored;
        this.graph = null;
    }

    public Target target() {
        return target;
    }

    public Instant started() {
        return started;
    }

    public RunReport report() {
        return report.get();
    }

    /** Null until the files are read. */
    public @Nullable Analysis analysis() {
        return analysis.get();
    }

    public @Nullable Plan plan() {
        return analysis() instanceof Analysis known ? known.plan() : null;
    }

    public List<Source> inputs() {
        return analysis() instanceof Analysis known ? known.inputs() : List.of();
    }

    /** Null where the run recorded none; the history keeps none. */
    public @Nullable StateGraph graph() {
        return plan() instanceof Plan plan && plan.options().recordsGraph ? graph : null;
    }
}
