package org.primed.model.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.ResolvedModel.Assignment;
import org.primed.model.ResolvedModel.Literal;
import org.primed.model.Setting;
import org.primed.model.config.Config;
import org.primed.model.config.Config.Name;
import org.primed.model.config.Keyword;
import org.primed.model.internal.Literals;
import org.primed.model.internal.Symbols;

/** Makes a model of a {@code .cfg}. */
public final class ConfigImport {
    private static final Map<Keyword, Part> TEXTS = Map.of(Keyword.SPECIFICATION, Part.SPECIFICATION,
            Keyword.INIT, Part.INIT, Keyword.NEXT, Part.NEXT, Keyword.CONSTRAINT, Part.CONSTRAINT,
            Keyword.ACTION_CONSTRAINT, Part.ACTION_CONSTRAINT, Keyword.VIEW, Part.VIEW, Keyword.SYMMETRY, Part.SYMMETRY,
            Keyword.ALIAS, Part.ALIAS, Keyword.POSTCONDITION, Part.POSTCONDITION);

    private final Module root;
    /** What the expressions that were written for values contain. */
    private final Set<Literal> atoms = new LinkedHashSet<>();
    private final Set<Literal> setMembers = new LinkedHashSet<>();
    /** The model values that no setting declares. */
    private final Set<String> declared = new LinkedHashSet<>();

    private ConfigImport(Module root) {
        this.root = root;
    }

    public static Model convert(Config config, Specification specification) {
        Module root = specification.root();
        Model model = Model.of(root.source().moduleName() + ".tla").withChecksDeadlock(config.checksDeadlock())
                .withFormulas(Part.INVARIANTS, formulas(config, Keyword.INVARIANT))
                .withFormulas(Part.PROPERTIES, formulas(config, Keyword.PROPERTY));
        for (Map.Entry<Keyword, Part> entry : TEXTS.entrySet()) {
            model = model.withText(entry.getValue(),
                    config.names(entry.getKey()).stream().map(Name::text).collect(Collectors.joining(" /\\ ")));
        }
        if (!config.names(Keyword.SPECIFICATION).isEmpty()) {
            model = model.withBehaviour(Model.Behaviour.FORMULA);
        } else if (!root.variables().isEmpty() || !config.names(Keyword.INIT).isEmpty()) {
            model = model.withBehaviour(Model.Behaviour.INIT_AND_NEXT);
        }
        var conversion = new ConfigImport(root);
        var assignments = new ArrayList<>(
                BindingResolver.resolve(config, specification, new ConfigNames(specification)));
        for (Config.Binding binding : config.bindings()) {
            if (BindingResolver.onlyDeclares(binding, root)) {
                conversion.declared.add(binding.target().text());
                assignments.removeIf(assignment -> assignment.range().equals(binding.range()));
            }
        }
        return conversion.withSettings(model, assignments);
    }

    private static List<Formula> formulas(Config config, Keyword keyword) {
        return config.names(keyword).stream().map(name -> Formula.enabled(name.text())).toList();
    }

    private Model withSettings(Model model, List<Assignment> assignments) {
        var byTarget = new LinkedHashMap<Symbol, List<Assignment>>();
        assignments.forEach(given -> byTarget.computeIfAbsent(given.target(), _ -> new ArrayList<>()).add(given));
        var constants = new ArrayList<Setting>();
        var overrides = new ArrayList<Setting>();
        byTarget.forEach((target, given) -> (target instanceof Definition ? overrides : constants)
                .add(setting(target, given)));
        for (Literal atom : atoms) {
            if (atom instanceof Literal.ModelValue(String name) && !setMembers.contains(atom)
                    && !isOwnModelValue(name, constants, overrides)) {
                declared.add(name);
            }
        }
        boolean needsIntegers = root.lookup("-.") == null
                && atoms.stream().anyMatch(atom -> atom instanceof Literal.Int(int value) && value < 0);
        return model.withSettings(Part.CONSTANTS, constants).withSettings(Part.OVERRIDES, overrides)
                .withText(Part.MODEL_VALUES, String.join(", ", declared))
                .withText(Part.EXTRA_MODULES, needsIntegers ? "Integers" : "");
    }

    private static boolean isOwnModelValue(String name, List<Setting> constants, List<Setting> overrides) {
        Setting own = Setting.of(name, Setting.Kind.MODEL_VALUE, "");
        return constants.contains(own) || overrides.contains(own);
    }

    private Setting setting(Symbol target, List<Assignment> given) {
        String module = target instanceof Definition definition
                && (root.lookup(target.name()) != target || definition.original() != null)
                ? definition.moduleName() : "";
        var blank = new Setting(target.name(), module, List.of(), Setting.Kind.EXPRESSION, "");
        return switch (given.getFirst()) {
            case Assignment.ToValue value when target.arity() == 0 -> value(blank, value.value());
            case Assignment.ToValue _ -> table(blank, Symbols.parameterNames(target, root), given);
            case Assignment.ToDefinition(var _, var _, Definition replacement)
                    when root.lookup(replacement.name()) == replacement ->
                blank.with(Setting.Kind.EXPRESSION, replacement.name());
            case Assignment.ToDefinition(var _, var _, Definition made) -> new Setting(target.name(), module,
                    made.parameters().stream().map(Symbol::name).toList(), Setting.Kind.EXPRESSION,
                    made.body().range().source().text());
        };
    }

    private Setting value(Setting blank, Literal value) {
        if (value.equals(new Literal.ModelValue(blank.name()))) {
            return blank.with(Setting.Kind.MODEL_VALUE, "");
        } else if (value instanceof Literal.SetOf(List<Literal> members) && !members.isEmpty()
                && members.stream().allMatch(Literal.ModelValue.class::isInstance)) {
            setMembers.addAll(members);
            return blank.with(Setting.Kind.MODEL_VALUES, Literals.text(value));
        }
        return blank.with(Setting.Kind.EXPRESSION, text(value));
    }

    /** {@code Op(1) = a} and {@code Op(2) = b} become the arms of a CASE. */
    private Setting table(Setting blank, List<String> parameters, List<Assignment> rows) {
        var arms = new ArrayList<String>();
        for (Assignment row : rows) {
            if (row instanceof Assignment.ToValue(var _, var _, List<Literal> arguments, Literal value)) {
                var tests = new ArrayList<String>();
                for (int i = 0; i < arguments.size(); i++) {
                    tests.add(parameters.get(i) + " = " + text(arguments.get(i)));
                }
                arms.add(String.join(" /\\ ", tests) + " -> " + text(value));
            }
        }
        return new Setting(blank.name(), blank.module(), parameters, Setting.Kind.EXPRESSION,
                "CASE " + String.join("\n  [] ", arms));
    }

    private String text(Literal value) {
        Literals.addAtoms(value, atoms);
        return Literals.text(value);
    }
}
