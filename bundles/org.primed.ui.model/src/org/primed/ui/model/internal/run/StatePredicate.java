package org.primed.ui.model.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.primed.checker.State;
import org.primed.checker.Value;
import org.primed.model.ResolvedModel.Literal;

/**
 * The formula that one state alone satisfies, in TLA+ that needs no module. A model value, string or negative number
 * is written as a new constant, since the spec may have no name for it.
 */
final class StatePredicate {
    private static final String PREFIX = "Start__";

    private final Map<Literal, String> constants = new LinkedHashMap<>();
    private final String text;
    private int functions;

    StatePredicate(State state) {
        var conjuncts = new ArrayList<>(List.of("TRUE"));
        for (int i = 0; i < state.names().size(); i++) {
            conjuncts.add(state.names().get(i) + " = " + write(state.values().get(i)));
        }
        text = String.join(" /\\ ", conjuncts);
    }

    String text() {
        return text;
    }

    /** The names that the text uses, by their values. */
    Map<Literal, String> constants() {
        return constants;
    }

    private String write(Value value) {
        return switch (value) {
            case Value.Int(int number) when number < 0 -> constant(new Literal.Int(number));
            case Value.Text(String string) -> constant(new Literal.Text(string));
            case Value.ModelValue(String name) -> constant(new Literal.ModelValue(name));
            case Value.Int _, Value.Bool _ -> value.toTla();
            case Value.Symbolic(String set) -> "(" + set + ")";
            case Value.FiniteSet(List<Value> elements) -> "{" + list(elements) + "}";
            case Value.Function tuple when tuple.isTuple() -> "<<" + list(tuple.values()) + ">>";
            case Value.Function function -> function(function, PREFIX + "key" + ++functions);
        };
    }

    private String function(Value.Function function, String key) {
        return IntStream.range(0, function.keys().size())
                .mapToObj(i -> key + " = " + write(function.keys().get(i)) + " -> " + write(function.values().get(i)))
                .collect(Collectors.joining(" [] ",
                        "[" + key + " \\in {" + list(function.keys()) + "} |-> CASE ", "]"));
    }

    private String list(List<Value> values) {
        return values.stream().map(this::write).collect(Collectors.joining(", "));
    }

    private String constant(Literal literal) {
        return constants.computeIfAbsent(literal, _ -> PREFIX + constants.size());
    }
}
