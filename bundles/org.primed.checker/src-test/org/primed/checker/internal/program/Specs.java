package org.primed.checker.internal.program;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.checker.Outcome;
import org.primed.checker.Violation;
import org.primed.language.Loader;
import org.primed.language.Specification;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.ResolvedModel;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.syntax.Source;

/** Makes models from text, and checks them. */
public final class Specs {
    private static final Loader LOADER = new Loader(List.of());

    private Specs() {
    }

    /** A finished check and all that it reported. */
    public record Result(Outcome outcome, List<CheckEvent> events) {
        public Violation violation() {
            assertNotNull(outcome.firstViolation(), "The check found nothing.");
            return outcome.firstViolation();
        }

        public long distinct() {
            assertNull(outcome.firstViolation());
            assertTrue(outcome.complete());
            return outcome.statistics().distinct();
        }

        public <T> List<T> all(Class<T> kind) {
            return events.stream().filter(kind::isInstance).map(kind::cast).toList();
        }
    }

    /** {@code body} follows the header and an EXTENDS of the usual modules. */
    public static ResolvedModel model(String body, String config) {
        String text = "---- MODULE M ----\nEXTENDS Integers, Sequences, FiniteSets, TLC, Toolbox\n" + body + "\n====\n";
        Specification specification = LOADER.load(new Source("M.tla", Path.of("no-such-folder", "M.tla"), text));
        assertFalse(specification.hasErrors(), () -> specification.diagnostics() + "\n" + text);
        var resolution = ConfigResolution.of(Config.parse(new Source("M.cfg", null, config)), specification);
        assertNotNull(resolution.model(), () -> resolution.diagnostics().toString());
        return resolution.model();
    }

    public static Definition definition(ResolvedModel model, String name) {
        return (Definition) model.specification().root().lookup(name);
    }

    public static CheckOptions options() {
        var options = new CheckOptions();
        options.workers = 1;
        options.seed = 1L;
        return options;
    }

    public static Result check(String body, String config) {
        return check(model(body, config), options());
    }

    public static Result check(ResolvedModel model, CheckOptions options) {
        var events = new ArrayList<CheckEvent>();
        return new Result(Checker.check(model, options).run(events::add), events);
    }
}
