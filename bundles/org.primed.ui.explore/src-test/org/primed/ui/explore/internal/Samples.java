package org.primed.ui.explore.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.primed.checker.Action;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Value;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Short ways to write values, states and traces. Numbers and strings stand for themselves. */
public final class Samples {
    private Samples() {
    }

    public static Value value(Object plain) {
        return switch (plain) {
            case Integer number -> new Value.Int(number);
            case String text -> new Value.Text(text);
            default -> (Value) plain;
        };
    }

    public static Value set(Object... elements) {
        return new Value.FiniteSet(values(elements));
    }

    public static Value tuple(Object... elements) {
        return new Value.Function(IntStream.rangeClosed(1, elements.length).mapToObj(Samples::value).toList(),
                values(elements));
    }

    /** Keys and values in turn. */
    public static Value function(Object... pairs) {
        return new Value.Function(everyOther(pairs, 0), everyOther(pairs, 1));
    }

    /** Names and values in turn. */
    public static State state(Object... pairs) {
        return new State(everyOther(pairs, 0).stream().map(name -> ((Value.Text) name).value()).toList(),
                everyOther(pairs, 1));
    }

    public static Action action(String name) {
        return new Action(name, List.of(), new Range(new Source("M.tla", null, name), 0, name.length()));
    }

    /** Each step is by the action Next. */
    public static Trace trace(Trace.Ending ending, List<State> states) {
        var steps = new ArrayList<Trace.Step>();
        Action next = action("Next");
        states.forEach(state -> steps.add(new Trace.Step(steps.isEmpty() ? null : next, state, state)));
        return new Trace(steps, ending);
    }

    private static List<Value> values(Object[] plain) {
        return Arrays.stream(plain).map(Samples::value).toList();
    }

    private static List<Value> everyOther(Object[] pairs, int first) {
        return IntStream.range(0, pairs.length / 2).mapToObj(i -> value(pairs[2 * i + first])).toList();
    }
}
