package org.primed.cli.internal.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.primed.checker.Action;
import org.primed.checker.CheckEvent;
import org.primed.checker.Outcome;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Reads what {@link EventWriter#event} wrote. */
public record EventReader(Function<String, Source> sources) {
    public CheckEvent read(String line) throws IOException {
        try {
            var reader = new JsonReader(new StringReader(line));
            reader.setNestingLimit(Integer.MAX_VALUE);
            JsonObject object = JsonParser.parseReader(reader).getAsJsonObject();
            if (number(object, "version") > EventWriter.VERSION) {
                throw new IOException("The event was written by a newer version of Primed.");
            }
            return event(object);
        } catch (JsonParseException | IllegalStateException | IllegalArgumentException | IndexOutOfBoundsException
                | UnsupportedOperationException | ClassCastException | StackOverflowError damage) {
            throw new IOException("The event is damaged: " + damage.getMessage(), damage);
        }
    }

    private CheckEvent event(JsonObject line) {
        return switch (text(line, "event")) {
            case "started" -> new CheckEvent.Started((int) number(line, "workers"), number(line, "seed"));
            case "initialStates" ->
                new CheckEvent.InitialStatesFound(number(line, "generated"), number(line, "distinct"));
            case "progress" -> new CheckEvent.Progress(statistics(line));
            case "printed" -> new CheckEvent.Printed(text(line, "text"));
            case "warning" -> new CheckEvent.Warning(text(line, "message"),
                    has(line, "range") ? range(object(line, "range")) : null);
            case "violation" -> new CheckEvent.Violated(violation(object(line, "violation")));
            case "checkingLiveness" ->
                new CheckEvent.CheckingLiveness(number(line, "states"), member(line, "complete").getAsBoolean());
            case "checkpoint" -> new CheckEvent.CheckpointSaved(Path.of(text(line, "folder")));
            case "recovered" -> new CheckEvent.Recovered(Path.of(text(line, "folder")), statistics(line));
            case "coverage" -> coverage(line);
            case "state" -> new CheckEvent.StateFound(number(line, "id"), ValueJson.readState(object(line, "state")),
                    member(line, "initial").getAsBoolean());
            case "transition" ->
                new CheckEvent.TransitionFound(number(line, "from"), number(line, "to"), text(line, "action"));
            case "behaviour" -> new CheckEvent.BehaviourFound(number(line, "number"), trace(object(line, "trace")));
            case "finished" -> new CheckEvent.Finished(new Outcome(
                    has(line, "firstViolation") ? violation(object(line, "firstViolation")) : null,
                    member(line, "complete").getAsBoolean(), statistics(line),
                    chance(line, "calculatedCollisionChance"), chance(line, "observedCollisionChance")));
            default -> throw new JsonParseException("there is no event " + text(line, "event"));
        };
    }

    private static CheckEvent.Statistics statistics(JsonObject line) {
        JsonObject counts = object(line, "statistics");
        return new CheckEvent.Statistics(Duration.ofMillis(number(counts, "milliseconds")),
                (int) number(counts, "depth"), number(counts, "generated"), number(counts, "distinct"),
                number(counts, "queued"), number(counts, "behaviours"));
    }

    private CheckEvent coverage(JsonObject line) {
        return new CheckEvent.Coverage(
                list(line, "actions", count -> new CheckEvent.ActionCount(text(count, "name"),
                        range(object(count, "range")), number(count, "generated"), number(count, "distinct"))),
                list(line, "expressions", count -> new CheckEvent.ExpressionCount(range(object(count, "range")),
                        number(count, "evaluations"))));
    }

    private Violation violation(JsonObject violation) {
        return new Violation(Violation.Kind.valueOf(text(violation, "kind").toUpperCase(Locale.ROOT)),
                text(violation, "subject"), text(violation, "message"), list(violation, "places", this::range),
                trace(object(violation, "trace")));
    }

    private Trace trace(JsonObject trace) {
        List<Trace.Step> steps = list(trace, "steps", this::step);
        if (!has(trace, "loop")) {
            return new Trace(steps, has(trace, "stuttering") ? new Trace.Ending.Stuttering() : new Trace.Ending.Open());
        }
        JsonObject loop = object(trace, "loop");
        int index = Objects.checkIndex((int) number(loop, "index"), steps.size());
        return new Trace(steps, new Trace.Ending.Loop(index, action(object(loop, "action"))));
    }

    private Trace.Step step(JsonObject step) {
        State state = ValueJson.readState(object(step, "state"));
        return new Trace.Step(has(step, "action") ? action(object(step, "action")) : null, state,
                has(step, "shown") ? ValueJson.readState(object(step, "shown")) : state);
    }

    private Action action(JsonObject action) {
        return new Action(text(action, "name"),
                ValueJson.readAll(member(action, "arguments").getAsJsonArray().asList()),
                range(object(action, "range")));
    }

    /** Where the text is shorter than the one that was checked, the range ends with it. */
    private Range range(JsonObject range) {
        Source source = sources.apply(text(range, "source"));
        int end = Math.clamp(number(range, "end"), 0, source.text().length());
        return new Range(source, Math.clamp(number(range, "start"), 0, end), end);
    }

    private static <T> List<T> list(JsonObject owner, String key, Function<JsonObject, T> read) {
        return member(owner, key).getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).map(read)
                .toList();
    }

    private static double chance(JsonObject owner, String key) {
        return has(owner, key) ? member(owner, key).getAsDouble() : Double.NaN;
    }

    private static JsonObject object(JsonObject owner, String key) {
        return member(owner, key).getAsJsonObject();
    }

    private static String text(JsonObject owner, String key) {
        return member(owner, key).getAsString();
    }

    private static long number(JsonObject owner, String key) {
        return member(owner, key).getAsLong();
    }

    private static boolean has(JsonObject owner, String key) {
        return owner.has(key) && !owner.get(key).isJsonNull();
    }

    private static JsonElement member(JsonObject owner, String key) {
        if (!has(owner, key)) {
            throw new JsonParseException(key + " is missing");
        }
        return owner.get(key);
    }
}
