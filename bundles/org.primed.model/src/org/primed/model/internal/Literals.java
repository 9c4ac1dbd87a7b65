package org.primed.model.internal;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.primed.model.ResolvedModel.Literal;

/** Operations on the values of a {@code .cfg}. */
public final class Literals {
    private Literals() {
    }

    /** The text that both a {@code .cfg} and TLA+ read. */
    public static String text(Literal literal) {
        return switch (literal) {
            case Literal.Int(int value) -> Integer.toString(value);
            case Literal.Bool(boolean value) -> value ? "TRUE" : "FALSE";
            case Literal.ModelValue(String name) -> name;
            case Literal.SetOf(List<Literal> elements) -> "{" + text(elements) + "}";
            case Literal.Text(String value) -> '"' + value.replace("\\", "\\\\").replace("\"", "\\\"")
                    .replace("\n", "\\n").replace("\t", "\\t").replace("\r", "\\r").replace("\f", "\\f") + '"';
        };
    }

    public static String text(List<Literal> literals) {
        return literals.stream().map(Literals::text).collect(Collectors.joining(", "));
    }

    /** Adds everything in a value that is not a set, from left to right. */
    public static void addAtoms(Literal literal, Collection<Literal> atoms) {
        if (literal instanceof Literal.SetOf(List<Literal> elements)) {
            elements.forEach(element -> addAtoms(element, atoms));
        } else {
            atoms.add(literal);
        }
    }
}
