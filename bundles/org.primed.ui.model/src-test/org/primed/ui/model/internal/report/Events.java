package org.primed.ui.model.internal.report;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckEvent.Statistics;
import org.primed.checker.Outcome;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.ui.model.internal.report.RunReport.Origin;
import org.primed.ui.model.internal.report.RunReport.Scope;

/** Events for tests. */
public final class Events {
    private Events() {
    }

    public static Statistics statistics(long millis, long states) {
        return new Statistics(Duration.ofMillis(millis), 3, states, states, 0, 0);
    }

    public static CheckEvent finished(boolean complete, @Nullable Violation violation) {
        return new CheckEvent.Finished(new Outcome(violation, complete, statistics(1500, 12), 1e-17, 2e-18));
    }

    public static Violation invariant(String name) {
        return new Violation(Violation.Kind.INVARIANT, name, "Invariant " + name + " is violated.", List.of(),
                Trace.EMPTY);
    }

    public static RunReport report(Origin origin, Scope scope, CheckEvent... events) {
        var recorder = new RunRecorder(origin);
        recorder.begin(scope);
        List.of(events).forEach(recorder);
        return recorder.report();
    }

    public static RunReport report(CheckEvent... events) {
        return report(Origin.INITIAL_STATES, Scope.ALL_STATES, events);
    }
}
