package org.primed.model.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.model.ResolvedModel.Assignment;
import org.primed.model.ResolvedModel.Literal;
import org.primed.model.config.Config;
import org.primed.model.config.Config.Binding;
import org.primed.model.config.Config.Name;
import org.primed.model.internal.Hints;
import org.primed.model.internal.Literals;
import org.primed.model.internal.Symbols;

/** Resolves the CONSTANT statements of a {@code .cfg}. */
final class BindingResolver {
    private final Specification specification;
    private final ConfigNames names;
    private final List<Assignment> assignments = new ArrayList<>();
    /** Also those of faulty bindings, so that one mistake gives one message. */
    private final Set<Symbol> targets = new HashSet<>();
    private final Map<Symbol, Symbol> replacements = new HashMap<>();

    private BindingResolver(Specification specification, ConfigNames names) {
        this.specification = specification;
        this.names = names;
    }

    static List<Assignment> resolve(Config config, Specification specification, ConfigNames names) {
        var resolver = new BindingResolver(specification, names);
        for (Binding binding : config.bindings()) {
            resolver.add(binding);
        }
        for (Symbol.Constant constant : specification.root().constants()) {
            if (!resolver.targets.contains(constant)) {
                names.error("unassigned-constant", constant.range(), "The constant `" + constant.name()
                        + "` has no value. Add `CONSTANT " + constant.name() + (constant.arity() == 0 ? " =" : " <-")
                        + " ...` to " + config.range().source().name() + ".");
            }
        }
        return List.copyOf(resolver.assignments);
    }

    /** Whether a binding is {@code a = a} for a name that the spec lacks, which only introduces a model value. */
    static boolean onlyDeclares(Binding binding, Module root) {
        String name = binding.target().text();
        return binding instanceof Binding.Value value && value.module() == null && root.lookup(name) == null
                && value.value() instanceof Literal.ModelValue(String own) && own.equals(name);
    }

    private void add(Binding binding) {
        if (onlyDeclares(binding, specification.root())) {
            // It fixes the model value's place in the order, and so what CHOOSE picks. Its target is used nowhere.
            String name = binding.target().text();
            assignments.add(new Assignment.ToValue(binding.range(), names.define(name, List.of(), "0", binding.range()),
                    List.of(), new Literal.ModelValue(name)));
            return;
        }
        Symbol target = target(binding);
        if (target == null) {
            return;
        }
        Assignment assignment = switch (binding) {
            case Binding.Value value -> value(value, target);
            case Binding.Replacement replacement -> replacement(replacement, target);
        };
        boolean isFirst = targets.add(target);
        if (assignment != null && (isFirst || prevails(assignment))) {
            assignments.add(assignment);
        }
    }

    private @Nullable Symbol target(Binding binding) {
        Name name = binding.target();
        Name moduleName = binding.module();
        Module module = specification.root();
        if (moduleName != null) {
            module = specification.module(moduleName.text());
            if (module == null) {
                names.error("undefined-module", moduleName.range(),
                        Symbols.noSuchModule(specification, moduleName.text()));
                return null;
            }
        }
        // TLC passes over such a binding, and configurations that outlive their constants rely on that.
        if (binding instanceof Binding.Value && Symbols.lookup(module, name.text()) == null) {
            names.warn("unused-assignment", name.range(), "Module " + module.name() + " has no `" + name.text()
                    + "`, so this value is not used." + Hints.symbol(name.text(), module));
            return null;
        }
        Symbol target = names.require(name, module);
        if (target instanceof Symbol.Variable) {
            names.error("not-a-constant", name.range(),
                    "`" + name.text() + "` is a variable. Only a constant or a definition can be given a value.");
            return null;
        } else if (target instanceof Symbol.Constant && !specification.root().constants().contains(target)) {
            names.error("not-a-constant", name.range(), "`" + name.text() + "` takes its value from the INSTANCE "
                    + "statement that imports module " + module.name() + ".");
            return null;
        }
        return target;
    }

    private @Nullable Assignment value(Binding.Value binding, Symbol target) {
        if (binding.arguments().size() == target.arity()) {
            return new Assignment.ToValue(binding.range(), target, binding.arguments(), binding.value());
        }
        var atoms = new ArrayList<Literal>();
        Literals.addAtoms(binding.value(), atoms);
        if (binding.arguments().isEmpty() && atoms.stream().noneMatch(Literal.ModelValue.class::isInstance)) {
            // As in TLC, the operator has this value whatever its arguments.
            return new Assignment.ToDefinition(binding.range(), target, names.define(target.name(),
                    Symbols.parameterNames(target, specification.root()), Literals.text(binding.value()),
                    binding.range()));
        }
        names.error("wrong-arity", binding.range(), "`" + target.name() + "` takes " + Symbols.arguments(target.arity())
                + ", but is given " + Symbols.arguments(binding.arguments().size()) + " here.");
        return null;
    }

    private @Nullable Assignment replacement(Binding.Replacement binding, Symbol target) {
        Name name = binding.replacement();
        Symbol replacement = names.require(name, specification.root());
        if (replacement == null || replacement == target && target instanceof Symbol.Definition) {
            return null;
        }
        if (replacement.arity() != target.arity()) {
            names.error("wrong-arity", name.range(), "`" + name.text() + "` takes "
                    + Symbols.arguments(replacement.arity()) + ", so it cannot replace `" + binding.target().text()
                    + "`, which takes " + Symbols.arguments(target.arity()) + ".");
            return null;
        }
        for (Symbol step = replacement; step != null; step = replacements.get(step)) {
            if (step == target) {
                names.error("circular-replacement", binding.range(),
                        "This replaces `" + binding.target().text() + "` with itself in the end.");
                return null;
            }
        }
        replacements.put(target, replacement);
        return new Assignment.ToDefinition(binding.range(), target, names.asDefinition(replacement, name));
    }

    /** As in TLC, a replacement beats a value, and otherwise the later of two bindings counts. Removes the losers. */
    private boolean prevails(Assignment later) {
        for (Assignment earlier : List.copyOf(assignments)) {
            if (earlier.target() != later.target() || earlier instanceof Assignment.ToValue first
                    && later instanceof Assignment.ToValue second && !first.arguments().equals(second.arguments())) {
                continue;
            }
            boolean wins = later instanceof Assignment.ToDefinition || earlier instanceof Assignment.ToValue;
            if (!earlier.range().text().equals(later.range().text())) {
                names.warn("repeated-assignment", (wins ? earlier : later).range(), "This is not used, since line "
                        + (wins ? later : earlier).range().line() + " also sets `" + later.target().name() + "`.");
            }
            if (!wins) {
                return false;
            }
            assignments.remove(earlier);
        }
        return true;
    }
}
