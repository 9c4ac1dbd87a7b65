package org.primed.model.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.Field;
import org.primed.model.Part;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/** Makes definitions of a model's expressions. */
final class Expressions {
    /** A definition that no module holds. */
    record Made(Definition definition, Part part, List<String> parameters, String text) { }

    private static final int LONGEST_NAME = 60;

    private final Specification specification;
    private final Fields fields;
    private final Map<Field, Definition> definitions = new HashMap<>();
    private final List<Made> made = new ArrayList<>();

    Expressions(Specification specification, Fields fields) {
        this.specification = specification;
        this.fields = fields;
    }

    /** Null for a field that is blank or wrong. */
    @Nullable Definition optional(Field field, Level highest) {
        return fields.isBlank(field) ? null : define(field, List.of(), 0, highest);
    }

    @Nullable Definition required(Field field, Level highest) {
        if (fields.isBlank(field)) {
            fields.error("empty-field", fields.whole(field), "The " + field.part().label() + " is missing.");
        }
        return optional(field, highest);
    }

    /** A field that only names a definition of the right arity stands for that one, so that messages use its name. */
    @Nullable Definition define(Field field, List<String> parameters, int arity, Level highest) {
        List<Token> tokens = fields.tokens(field);
        Definition definition;
        if (parameters.isEmpty() && specification.root().lookup(name(tokens, Integer.MAX_VALUE))
                instanceof Definition named && named.arity() == arity) {
            definition = named;
        } else {
            definition = generate(field, name(tokens, LONGEST_NAME), parameters, fields.source(field));
        }
        if (definition == null) {
            return null;
        }
        if (definition.level().compareTo(highest) > 0) {
            // Only a warning: an override can lower the level, and the checker has the last word.
            fields.report(Diagnostic.warning("wrong-level", fields.whole(field), "The " + field.part().label()
                    + " must not " + switch (highest) {
                        case CONSTANT -> "depend on variables.";
                        case STATE -> "contain primes or temporal operators.";
                        default -> "contain temporal operators.";
                    }));
        }
        definitions.put(field, definition);
        return definition;
    }

    @Nullable Definition generate(Field field, String name, List<String> parameters, Source text) {
        Specification.Defined defined = specification.define(name, parameters, text);
        defined.diagnostics().forEach(fault -> fields.report(fault, field));
        if (defined.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            return null;
        }
        made.add(new Made(defined.definition(), field.part(), parameters, text.text()));
        return defined.definition();
    }

    /** An expression is known by its text, on one line. */
    static String name(List<Token> tokens, int longest) {
        var name = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            boolean spaced = i > 0 && tokens.get(i - 1).range().end() < tokens.get(i).range().start();
            name.append(spaced ? " " : "").append(tokens.get(i).text());
        }
        return name.length() <= longest ? name.toString() : name.substring(0, longest) + "...";
    }

    Map<Field, Definition> definitions() {
        return definitions;
    }

    List<Made> made() {
        return made;
    }
}
