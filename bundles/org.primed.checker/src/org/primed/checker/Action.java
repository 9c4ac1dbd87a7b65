package org.primed.checker;

import java.util.List;
import java.util.stream.Collectors;
import org.primed.syntax.Range;

/** A disjunct of the next-state relation, with the arguments that it was taken for. {@code range} is its body. */
public record Action(String name, List<Value> arguments, Range range) {
    /** Such as {@code Send(p1, 2)}. */
    public String label() {
        return arguments.isEmpty() ? name
                : arguments.stream().map(Value::toTla).collect(Collectors.joining(",", name + "(", ")"));
    }
}
