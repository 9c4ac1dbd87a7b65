package org.primed.cli.internal.report;

import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckEvent;
import org.primed.checker.Value;
import org.primed.cli.internal.Console;
import org.primed.cli.internal.flags.Flags;
import org.primed.language.Specification;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** Tells the user, or a tool, about one check. */
public interface Report {
    static Report of(Flags flags, Console console) {
        return switch (flags.output) {
            case TEXT -> new TextReport(new PlainMessages(console), flags);
            case TOOL -> new TextReport(new ToolMessages(console.out()), flags);
            case JSON -> new JsonReport(console.out(), flags);
        };
    }

    void begin();

    /** The modules that were read, and their diagnostics. */
    void parsed(Specification specification);

    /** About the configuration or the model. */
    void diagnostic(Diagnostic diagnostic);

    void error(String message);

    /** The value of a model's constant expression. */
    void evaluated(Value value);

    void event(CheckEvent event);

    /** Returns the status. */
    int end(int status);

    default void warning(String message, @Nullable Range range) {
        event(new CheckEvent.Warning(message, range));
    }

    default void printed(String text) {
        event(new CheckEvent.Printed(text));
    }
}
