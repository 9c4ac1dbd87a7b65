package org.primed.model.internal.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.Field;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.ResolvedModel.Assignment;
import org.primed.model.ResolvedModel.Literal;
import org.primed.model.Setting;
import org.primed.model.internal.Hints;
import org.primed.model.internal.Symbols;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** Resolves a model's constants and overrides. */
final class SettingResolver {
    private final ModelScope scope;
    private final Specification specification;
    private final Fields fields;
    private final Expressions expressions;
    private final List<Assignment> assignments = new ArrayList<>();
    private final Set<Symbol> targets = new HashSet<>();
    private final List<Field> symmetric = new ArrayList<>();
    private final List<String> permutations = new ArrayList<>();

    SettingResolver(ModelScope scope, Fields fields, Expressions expressions) {
        this.scope = scope;
        this.specification = scope.specification();
        this.fields = fields;
        this.expressions = expressions;
    }

    List<Assignment> resolve(Model model) {
        for (String name : scope.modelValues()) {
            Symbol constant = specification.root().lookup(name);
            if (constant != null && targets.add(constant)) {
                assignments.add(
                        new Assignment.ToValue(constant.range(), constant, List.of(), new Literal.ModelValue(name)));
            }
        }
        for (Part part : List.of(Part.CONSTANTS, Part.OVERRIDES)) {
            List<Setting> settings = model.settings(part);
            for (int i = 0; i < settings.size(); i++) {
                add(settings.get(i), new Field(part, i));
            }
        }
        for (Symbol.Constant constant : specification.root().constants()) {
            if (!targets.contains(constant)) {
                fields.error("unassigned-constant", constant.range(),
                        "The model gives the constant `" + constant.name() + "` no value.");
            }
        }
        return List.copyOf(assignments);
    }

    /** The first constant that is a symmetry set. */
    @Nullable Field firstSymmetric() {
        return symmetric.isEmpty() ? null : symmetric.getFirst();
    }

    /** An expression for the permutations of each symmetry set. */
    List<String> permutations() {
        return permutations;
    }

    private void add(Setting setting, Field field) {
        Range range = fields.whole(field);
        Symbol target = target(setting, field);
        if (target == null) {
            return;
        }
        if (!targets.add(target)) {
            fields.error("repeated-assignment", range, "The model sets `" + target.name() + "` twice.");
        } else if (setting.kind() != Setting.Kind.MODEL_VALUE && fields.isBlank(field)) {
            fields.error("unassigned-constant", range, "`" + setting.name() + "` needs a value.");
        } else if (setting.kind() == Setting.Kind.EXPRESSION) {
            addExpression(setting, field, target);
        } else if (target.arity() > 0) {
            fields.error("wrong-arity", range, "`" + setting.name() + "` takes arguments, so it needs an expression.");
        } else if (setting.kind() == Setting.Kind.MODEL_VALUE) {
            String name = setting.name().substring(setting.name().lastIndexOf('!') + 1);
            assignments.add(new Assignment.ToValue(range, target, List.of(), new Literal.ModelValue(name)));
        } else {
            List<Literal> members = scope.members(field).stream().<Literal>map(Literal.ModelValue::new).toList();
            assignments.add(new Assignment.ToValue(range, target, List.of(), new Literal.SetOf(members)));
            if (setting.kind() == Setting.Kind.SYMMETRIC_MODEL_VALUES) {
                symmetric.add(field);
                permutations.add("Permutations(" + (specification.root().lookup(target.name()) == target
                        ? target.name() : "{" + String.join(", ", scope.members(field)) + "}") + ")");
            }
        }
    }

    private void addExpression(Setting setting, Field field, Symbol target) {
        int given = setting.parameters().size();
        if (given > 0 && given != target.arity()) {
            reportArity(setting, field, target);
            return;
        }
        Level highest = target instanceof Symbol.Constant && target.arity() == 0 ? Level.CONSTANT : Level.TEMPORAL;
        Definition replacement = expressions.define(field, setting.parameters(), target.arity(), highest);
        if (replacement != null && replacement.arity() != target.arity()) {
            reportArity(setting, field, target);
        } else if (replacement != null && replacement != target) {
            assignments.add(new Assignment.ToDefinition(fields.whole(field), target, replacement));
        }
    }

    private void reportArity(Setting setting, Field field, Symbol target) {
        fields.error("wrong-arity", fields.whole(field), "`" + setting.name() + "` takes "
                + Symbols.arguments(target.arity()) + " in the spec, but "
                + Symbols.arguments(setting.parameters().size()) + " in the model.");
    }

    private @Nullable Symbol target(Setting setting, Field field) {
        boolean inRoot = setting.module().isEmpty();
        Module module = inRoot ? specification.root() : specification.module(setting.module());
        if (module == null) {
            fields.error("undefined-module", fields.whole(field),
                    Symbols.noSuchModule(specification, setting.module()));
            return null;
        }
        Symbol symbol = Symbols.lookup(module, setting.name());
        if (symbol instanceof Definition definition) {
            return inRoot ? Symbols.source(definition) : definition;
        } else if (symbol instanceof Symbol.Constant && specification.root().constants().contains(symbol)) {
            return symbol;
        }
        String hint = symbol == null ? Hints.symbol(setting.name(), module) : "";
        fields.report(field.part() == Part.CONSTANTS
                ? Diagnostic.warning("unused-assignment", fields.whole(field),
                        "The spec has no constant `" + setting.name() + "`, so this value is not used." + hint)
                : Diagnostic.error("undefined-name", fields.whole(field),
                        "The spec has no definition `" + setting.name() + "` to override." + hint));
        return null;
    }
}
