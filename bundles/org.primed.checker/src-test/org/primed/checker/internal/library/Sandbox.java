package org.primed.checker.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.Outcome;
import org.primed.checker.Value;
import org.primed.language.Loader;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.ResolvedModel;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.syntax.Source;

/** A module in a folder of its own, in whose context a test evaluates expressions or runs a check. */
final class Sandbox {
    final CheckOptions options = new CheckOptions();
    final List<String> printed = new CopyOnWriteArrayList<>();
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Specification specification;
    private @Nullable Inspector inspector;

    /** {@code body} is the module without its first and last lines. */
    Sandbox(Path folder, String body) throws IOException {
        specification = new Loader(List.of()).load(writeModule(folder, "Root", body));
        assertEquals(List.of(), specification.diagnostics());
        options.workers = 1;
        options.seed = 1L;
        options.workingFolder = folder;
        options.overridePath = List.of(folder);
    }

    static Path writeModule(Path folder, String name, String body) throws IOException {
        return Files.writeString(folder.resolve(name + ".tla"), "---- MODULE " + name + " ----\n" + body + "\n====\n");
    }

    /** What a shipped module defines itself, and shows to those who extend it. */
    static List<Definition> definitionsOf(Path folder, String module) throws IOException {
        List<Definition> definitions = new ArrayList<>();
        for (Symbol symbol : new Sandbox(folder, "EXTENDS " + module).specification.root().symbols()) {
            if (symbol instanceof Definition definition && definition.moduleName().equals(module)
                    && definition.original() == null) {
                definitions.add(definition);
            }
        }
        return definitions;
    }

    Value evaluate(String expression) throws EvaluationException {
        if (inspector == null) {
            inspector = Checker.inspect(model(""), options, printed::add);
        }
        Specification.Defined defined = specification.define("Asked", List.of(), new Source("Asked", null, expression));
        assertEquals(List.of(), defined.diagnostics());
        return inspector.evaluate(defined.definition().body(), null, null);
    }

    /** Both are TLA+ expressions. */
    void assertValue(String expected, String expression) throws EvaluationException {
        assertEquals(evaluate(expected).toTla(), evaluate(expression).toTla(), expression);
    }

    void assertFails(String expression, String messagePart) {
        String message = assertThrows(EvaluationException.class, () -> evaluate(expression), expression).getMessage();
        assertTrue(String.valueOf(message).contains(messagePart), message);
    }

    Outcome check(String config) {
        return Checker.check(model(config), options).run(event -> {
            if (event instanceof CheckEvent.Printed(String text)) {
                printed.add(text);
            } else if (event instanceof CheckEvent.Warning warning) {
                warnings.add(warning.message());
            }
        });
    }

    ResolvedModel model(String config) {
        var resolution = ConfigResolution.of(Config.parse(new Source("Root.cfg", null, config)), specification);
        return Objects.requireNonNull(resolution.model(), resolution.diagnostics()::toString);
    }
}
