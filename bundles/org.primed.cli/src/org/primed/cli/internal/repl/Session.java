package org.primed.cli.internal.repl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.Value;
import org.primed.cli.StateText;
import org.primed.language.Specification;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.DiagnosticText;
import org.primed.syntax.Parsed;
import org.primed.syntax.Parser;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Unit;

/** What has been entered so far, and the answer to each further entry. */
final class Session {
    private static final List<String> USUAL_MODULES = List.of("Integers", "Sequences", "FiniteSets", "Bags", "TLC");
    private static final String HELP = """
            Enter an expression to see its value, or a definition such as `Sq(n) == n * n` to use it later.
            An entry goes on while a bracket is open or its last line is unfinished; an empty line ends it.
              EXTENDS M, N   use more modules
              :defs          show your definitions
              :help          show this
              :quit          leave, as Ctrl+D does""";

    private final Inspector inspector;
    private final Consumer<String> out;
    private Specification base;
    private Specification scope;
    /** By name, so that a new definition takes the place of the old, also in those that use it. */
    private Map<String, Source> definitions = new LinkedHashMap<>();

    Session(Specification specification, Inspector inspector, Consumer<String> out) {
        this.inspector = inspector;
        this.out = out;
        base = specification;
        for (String module : USUAL_MODULES) {
            // A spec may have its own meaning for a name of one of them.
            Specification extended = base.extend(List.of(module), List.of());
            base = extended.hasErrors() ? base : extended;
        }
        scope = base;
    }

    /** Returns whether the entry was good. */
    boolean enter(String entry) {
        String text = entry.strip();
        var source = new Source("input", null, entry);
        if (text.startsWith(":")) {
            return command(text);
        } else if (text.startsWith("EXTENDS ")) {
            List<String> modules = List.of(text.substring("EXTENDS".length()).strip().split("[\\s,]+"));
            return adopt(base.extend(modules, List.of()), definitions);
        } else if (Entries.isBlank(source)) {
            return true;
        }
        return Entries.isDefinition(source) ? define(source) : evaluate(source);
    }

    /** From any thread. */
    void cancel() {
        inspector.cancel();
    }

    List<String> names() {
        return scope.root().symbols().stream().map(Symbol::name).toList();
    }

    private boolean command(String command) {
        switch (command) {
            case ":help" -> out.accept(HELP);
            case ":defs" -> definitions.values().forEach(definition -> out.accept(definition.text()));
            default -> {
                out.accept("Error: There is no command " + command + ". :help lists the commands.");
                return false;
            }
        }
        return true;
    }

    private boolean define(Source source) {
        Parsed<List<Unit>> parsed = Parser.units(source);
        if (!accept(parsed.diagnostics())) {
            return false;
        }
        String name = parsed.tree().stream().filter(Unit.Definition.class::isInstance)
                .map(unit -> ((Unit.Definition) unit).name().text()).findFirst().orElse(source.text());
        var changed = new LinkedHashMap<>(definitions);
        changed.put(name, source);
        if (base.extend(List.of(), List.copyOf(changed.values())).hasErrors()) {
            // It may use definitions that came after the one that it replaces.
            changed.putLast(name, source);
        }
        return adopt(base, changed);
    }

    private boolean adopt(Specification newBase, Map<String, Source> newDefinitions) {
        Specification extended = newBase.extend(List.of(), List.copyOf(newDefinitions.values()));
        var errors = new ArrayList<>(extended.diagnostics());
        errors.removeIf(diagnostic -> !diagnostic.isError());
        if (!accept(errors)) {
            return false;
        }
        base = newBase;
        definitions = newDefinitions;
        scope = extended;
        return true;
    }

    private boolean evaluate(Source source) {
        Specification.Defined defined = scope.define("input", List.of(), source);
        if (!accept(defined.diagnostics())) {
            return false;
        } else if (defined.definition().level() != Level.CONSTANT) {
            out.accept("Error: This depends on variables, which have no values here.");
            return false;
        }
        try {
            Value value = inspector.evaluate(defined.definition().body(), null, null);
            out.accept(StateText.of(value, 0));
            return true;
        } catch (EvaluationException failure) {
            out.accept("Error: " + failure.getMessage()
                    + (failure.places().isEmpty() ? "" : "\n" + DiagnosticText.excerpt(failure.places().getLast())));
            return false;
        }
    }

    private boolean accept(List<Diagnostic> diagnostics) {
        diagnostics.forEach(diagnostic -> out.accept(DiagnosticText.render(diagnostic)));
        return diagnostics.stream().noneMatch(Diagnostic::isError);
    }
}
