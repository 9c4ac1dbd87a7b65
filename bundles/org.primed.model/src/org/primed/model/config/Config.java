package org.primed.model.config;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.model.ResolvedModel.Literal;
import org.primed.model.internal.config.ConfigParser;
import org.primed.model.internal.config.EmbeddedConfig;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** A {@code .cfg} as written. A broken one still has the statements that could be read. */
public record Config(
        Range range,
        List<ConfigToken> tokens,
        List<Statement> statements,
        List<Diagnostic> diagnostics) {

    /** {@code range} is the keyword's. CONSTANT has bindings; the others have names, CHECK_DEADLOCK's being a truth. */
    public record Statement(Keyword keyword, Range range, List<Name> names, List<Binding> bindings) { }

    /** An identifier, an operator's symbol, or {@code I!Op} with no white space in {@code text}. */
    public record Name(String text, Range range) { }

    /** One entry of a CONSTANT statement. {@code module} is the {@code [M]} that may follow its sign. */
    public sealed interface Binding {
        Range range();

        Name target();

        @Nullable Name module();

        /** {@code target = value}, or {@code target(arguments) = value}. */
        record Value(Range range, Name target, @Nullable Name module, List<Literal> arguments, Literal value)
                implements Binding { }

        /** {@code target <- replacement}. */
        record Replacement(Range range, Name target, @Nullable Name module, Name replacement) implements Binding { }
    }

    public static Config parse(Source source) {
        return ConfigParser.parse(new Range(source, 0, source.text().length()));
    }

    /** The text from {@code ---- CONFIG name ----} to {@code ====} in a module's file, or null if there is none. */
    public static @Nullable Config embeddedIn(Source source, String name) {
        Range range = EmbeddedConfig.find(source, name);
        return range == null ? null : ConfigParser.parse(range);
    }

    /** The names of all the statements with a keyword. */
    public List<Name> names(Keyword keyword) {
        var names = new ArrayList<Name>();
        for (Statement statement : statements) {
            if (statement.keyword() == keyword) {
                names.addAll(statement.names());
            }
        }
        return names;
    }

    public List<Binding> bindings() {
        var bindings = new ArrayList<Binding>();
        for (Statement statement : statements) {
            bindings.addAll(statement.bindings());
        }
        return bindings;
    }

    public boolean checksDeadlock() {
        List<Name> choice = names(Keyword.CHECK_DEADLOCK);
        return choice.isEmpty() || choice.getFirst().text().equals("TRUE");
    }
}
