package org.primed.cli.internal.dump;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.primed.checker.Action;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Value;
import org.primed.cli.StateText;

/** Writes behaviours as TLA+ modules. */
public final class TraceModule {
    private TraceModule() {
    }

    /** A module that stands alone: {@code Trace} is a sequence of records, and model values are its constants. */
    public static String ofTrace(Trace trace, String name) {
        var modelValues = new TreeSet<String>();
        var body = new StringBuilder("Trace == <<\n");
        for (int i = 0; i < trace.steps().size(); i++) {
            Trace.Step step = trace.steps().get(i);
            State state = step.shown();
            List<Value> fields = state.names().stream().<Value>map(Value.Text::new).toList();
            var record = new Value.Function(fields, state.values());
            addModelValues(record, modelValues);
            body.append("    \\* ").append(i + 1).append(": ").append(label(step)).append("\n    ")
                    .append(StateText.of(record, 4)).append(i + 1 < trace.steps().size() ? ",\n" : "\n");
        }
        String ending = switch (trace.ending()) {
            case Trace.Ending.Open() -> "";
            case Trace.Ending.Stuttering() -> loop(trace.steps().size());
            case Trace.Ending.Loop loop -> loop(loop.index() + 1);
        };
        return header(name) + "EXTENDS Integers, TLC\n"
                + (modelValues.isEmpty() ? "" : "CONSTANTS " + String.join(", ", modelValues) + "\n")
                + "\n" + body + ">>\n" + ending + "====\n";
    }

    /** As TLC writes a simulated behaviour: a predicate {@code STATE_n} for each state. */
    static String ofBehaviour(Trace trace, String name) {
        var text = new StringBuilder(header(name));
        for (int i = 0; i < trace.steps().size(); i++) {
            Trace.Step step = trace.steps().get(i);
            text.append("\\* ").append(label(step)).append("\nSTATE_").append(i + 1).append(" ==\n")
                    .append(StateText.of(step.shown())).append("\n\n");
        }
        return text + "====\n";
    }

    private static String header(String name) {
        String identifier = name.replaceAll("\\W", "_");
        return "---- MODULE " + (identifier.matches(".*[A-Za-z].*") ? identifier : "Trace" + identifier) + " ----\n";
    }

    private static String loop(int number) {
        return "\n\\* The index of the state that follows the last one, for ever.\nLoopsTo == " + number + "\n";
    }

    private static String label(Trace.Step step) {
        return step.action() instanceof Action action ? action.label().replaceAll("\\R", " ") : "Initial predicate";
    }

    private static void addModelValues(Value value, Set<String> names) {
        switch (value) {
            case Value.ModelValue(String name) -> names.add(name);
            case Value.FiniteSet(List<Value> elements) -> elements.forEach(element -> addModelValues(element, names));
            case Value.Function(List<Value> keys, List<Value> values) -> {
                keys.forEach(key -> addModelValues(key, names));
                values.forEach(result -> addModelValues(result, names));
            }
            default -> { }
        }
    }
}
