package org.primed.model.internal.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.Field;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.ResolvedModel;
import org.primed.model.ResolvedModel.Assignment;
import org.primed.model.ResolvedModel.Behaviour;
import org.primed.model.internal.Literals;
import org.primed.model.internal.Symbols;

/** Writes a resolved model as a module and a {@code .cfg} that TLC reads. */
public final class TlcFiles {
    public static final String NOTICE = "\\* Exported from a Primed model. The next export replaces this file.";

    private final Module root;
    private final StringBuilder module = new StringBuilder();
    private final StringBuilder config = new StringBuilder();
    private final Map<Definition, String> names = new HashMap<>();
    private int definitionCount;

    /** {@code resolver} is the one that gave {@code resolved}. */
    public TlcFiles(String name, String specName, Model model, ModelResolver resolver, ResolvedModel resolved) {
        root = resolved.specification().root();
        ModelScope scope = resolver.scope();
        module.append("---- MODULE " + name + " ----\n" + NOTICE + "\n");
        block("EXTENDS " + Stream.concat(Stream.of(specName), scope.modules().stream()).distinct()
                .collect(Collectors.joining(", ")));
        if (!scope.modelValues().isEmpty()) {
            block("CONSTANTS " + String.join(", ", scope.modelValues()));
        }
        block(model.text(Part.DEFINITIONS));
        for (Expressions.Made made : resolver.expressions().made()) {
            names.put(made.definition(), define(made.part().key(), made.parameters(), made.text()));
        }
        Definition evaluated = resolver.expressions().definitions().get(Field.of(Part.CONSTANT_EXPRESSION));
        if (evaluated != null) {
            block("ASSUME PrintT(" + name(evaluated) + ")");
        }
        writeConfig(resolved);
        block("====");
    }

    public String module() {
        return module.toString();
    }

    public String config() {
        return config.toString();
    }

    private void writeConfig(ResolvedModel model) {
        config.append(model.assignments().isEmpty() ? "" : "CONSTANTS\n");
        model.assignments().forEach(assignment -> config.append("    ").append(binding(assignment)).append('\n'));
        switch (model.behaviour()) {
            case Behaviour.Formula(Definition formula) -> statement("SPECIFICATION", formula);
            case Behaviour.InitAndNext(Definition init, Definition next) -> {
                statement("INIT", init);
                statement("NEXT", next);
            }
            case Behaviour.None() -> writeEmptyBehaviour();
        }
        model.invariants().forEach(definition -> statement("INVARIANT", definition));
        model.properties().forEach(definition -> statement("PROPERTY", definition));
        model.constraints().forEach(definition -> statement("CONSTRAINT", definition));
        model.actionConstraints().forEach(definition -> statement("ACTION_CONSTRAINT", definition));
        statement("VIEW", model.view());
        statement("SYMMETRY", model.symmetry());
        statement("ALIAS", model.alias());
        model.postconditions().forEach(definition -> statement("POSTCONDITION", definition));
        config.append(model.checksDeadlock() ? "" : "CHECK_DEADLOCK FALSE\n");
    }

    /** TLC wants a behaviour wherever there are variables. */
    private void writeEmptyBehaviour() {
        if (!root.variables().isEmpty()) {
            String variable = root.variables().getFirst().name();
            config.append("INIT ").append(define("init", List.of(), "FALSE /\\ " + variable + " = 0")).append('\n');
            config.append("NEXT ").append(define("next", List.of(), "FALSE /\\ " + variable + "' = 0")).append('\n');
        }
    }

    private String binding(Assignment assignment) {
        Symbol target = assignment.target();
        String home = target instanceof Definition definition && root.lookup(target.name()) != target
                ? "[" + definition.moduleName() + "] " : "";
        return target.name() + switch (assignment) {
            case Assignment.ToValue given -> " = " + home + Literals.text(given.value());
            case Assignment.ToDefinition given -> " <- " + home + name(given.replacement());
        };
    }

    private void statement(String keyword, @Nullable Definition definition) {
        if (definition != null) {
            String name = name(definition);
            config.append(keyword).append(' ').append(name).append('\n');
        }
    }

    /** TLC's configurations cannot name {@code I!Op}. */
    private String name(Definition definition) {
        return names.computeIfAbsent(definition, _ -> {
            if (!definition.name().contains("!")) {
                return definition.name();
            }
            List<String> parameters = Symbols.parameterNames(definition, root);
            String arguments = parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")";
            return define("instance", parameters, definition.name() + arguments);
        });
    }

    private String define(String purpose, List<String> parameters, String text) {
        String name;
        do {
            name = "MC_" + purpose + "_" + ++definitionCount;
        } while (root.lookup(name) != null);
        String head = parameters.isEmpty() ? name : name + "(" + String.join(", ", parameters) + ")";
        // The text keeps its columns, which give a bulleted list its shape.
        block(head + " ==\n" + text);
        return name;
    }

    private void block(String text) {
        if (!text.isBlank()) {
            module.append('\n').append(text.stripTrailing()).append('\n');
        }
    }
}
