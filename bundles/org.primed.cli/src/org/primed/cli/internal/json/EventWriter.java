package org.primed.cli.internal.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Action;
import org.primed.checker.CheckEvent;
import org.primed.checker.Outcome;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.syntax.Range;

/** Writes the lines of {@code -json}. */
public final class EventWriter {
    /** Rises only when a line changes in a way that breaks its readers. */
    static final int VERSION = 1;

    private EventWriter() {
    }

    /** The entries are as for {@link Json#object}. */
    public static JsonObject line(String event, @Nullable Object... entries) {
        JsonObject line = Json.object("version", VERSION, "event", event);
        line.asMap().putAll(Json.object(entries).asMap());
        return line;
    }

    public static JsonObject event(CheckEvent event) {
        return switch (event) {
            case CheckEvent.Started started ->
                line("started", "workers", started.workers(), "seed", Long.toString(started.seed()));
            case CheckEvent.InitialStatesFound found ->
                line("initialStates", "generated", found.generated(), "distinct", found.distinct());
            case CheckEvent.Progress progress -> line("progress", "statistics", statistics(progress.statistics()));
            case CheckEvent.Printed printed -> line("printed", "text", printed.text());
            case CheckEvent.Warning warning ->
                line("warning", "message", warning.message(), "range", range(warning.range()));
            case CheckEvent.Violated violated -> line("violation", "violation", violation(violated.violation()));
            case CheckEvent.CheckingLiveness checking ->
                line("checkingLiveness", "states", checking.states(), "complete", checking.complete());
            case CheckEvent.CheckpointSaved saved -> line("checkpoint", "folder", saved.folder());
            case CheckEvent.Recovered recovered ->
                line("recovered", "folder", recovered.folder(), "statistics", statistics(recovered.statistics()));
            case CheckEvent.Coverage coverage -> coverage(coverage);
            case CheckEvent.StateFound found -> line("state", "id", Long.toString(found.id()),
                    "initial", found.initial(), "state", ValueJson.EXACT.state(found.state()));
            case CheckEvent.TransitionFound found -> line("transition", "from", Long.toString(found.from()),
                    "to", Long.toString(found.to()), "action", found.action());
            case CheckEvent.BehaviourFound found ->
                line("behaviour", "number", found.number(), "trace", trace(found.trace()));
            case CheckEvent.Finished(Outcome outcome) -> line("finished", "complete", outcome.complete(),
                    "statistics", statistics(outcome.statistics()),
                    "calculatedCollisionChance", outcome.calculatedCollisionChance(),
                    "observedCollisionChance", outcome.observedCollisionChance(),
                    "firstViolation", violation(outcome.firstViolation()));
        };
    }

    public static JsonElement range(@Nullable Range range) {
        return range == null ? JsonNull.INSTANCE : Json.object("source", range.source().name(), "line", range.line(),
                "column", range.column(), "endLine", range.endLine(), "endColumn", range.endColumn(),
                "start", range.start(), "end", range.end());
    }

    private static JsonObject statistics(CheckEvent.Statistics statistics) {
        return Json.object("milliseconds", statistics.elapsed().toMillis(), "depth", statistics.depth(),
                "generated", statistics.generated(), "distinct", statistics.distinct(), "queued", statistics.queued(),
                "behaviours", statistics.behaviours());
    }

    private static JsonObject coverage(CheckEvent.Coverage coverage) {
        return line("coverage",
                "actions", Json.array(coverage.actions(), count -> Json.object("name", count.name(),
                        "range", range(count.range()), "generated", count.generated(), "distinct", count.distinct())),
                "expressions", Json.array(coverage.expressions(),
                        count -> Json.object("range", range(count.range()), "evaluations", count.evaluations())));
    }

    private static JsonElement violation(@Nullable Violation violation) {
        return violation == null ? JsonNull.INSTANCE : Json.object(
                "kind", violation.kind().name().toLowerCase(Locale.ROOT), "subject", violation.subject(),
                "message", violation.message(), "places", Json.array(violation.places(), EventWriter::range),
                "trace", trace(violation.trace()));
    }

    private static JsonObject trace(Trace trace) {
        JsonObject object = Json.object("steps", Json.array(trace.steps(), EventWriter::step));
        switch (trace.ending()) {
            case Trace.Ending.Loop loop ->
                object.add("loop", Json.object("index", loop.index(), "action", action(loop.action())));
            case Trace.Ending.Stuttering() -> object.addProperty("stuttering", true);
            case Trace.Ending.Open() -> { }
        }
        return object;
    }

    private static JsonElement step(Trace.Step step) {
        JsonObject object = Json.object("action", action(step.action()), "state", ValueJson.EXACT.state(step.state()));
        if (!step.shown().equals(step.state())) {
            object.add("shown", ValueJson.EXACT.state(step.shown()));
        }
        return object;
    }

    private static JsonElement action(@Nullable Action action) {
        return action == null ? JsonNull.INSTANCE : Json.object("name", action.name(),
                "arguments", Json.array(action.arguments(), ValueJson.EXACT::value), "range", range(action.range()));
    }
}
