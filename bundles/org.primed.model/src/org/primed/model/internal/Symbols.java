package org.primed.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.syntax.tree.Operator;

/** Finds what the names of a model stand for. */
public final class Symbols {
    private Symbols() {
    }

    /** Accepts each spelling of an operator. */
    public static @Nullable Symbol lookup(Module module, String name) {
        Symbol symbol = module.lookup(name);
        Operator operator = symbol == null ? Operator.spelled(name) : null;
        return operator == null ? symbol : module.lookup(operator.canonical());
    }

    public static String noSuchModule(Specification specification, String name) {
        return "The spec uses no module `" + name + "`."
                + Hints.among(name, specification.modules().stream().map(Module::name).toList());
    }

    /** The definition as its author wrote it, before any INSTANCE. */
    public static Definition source(Definition definition) {
        Definition original = definition.original();
        return original == null ? definition : source(original);
    }

    /** Names for a symbol's parameters that the module does not use: its own where possible. */
    public static List<String> parameterNames(Symbol symbol, Module module) {
        var names = new ArrayList<String>();
        for (int i = 0; i < symbol.arity(); i++) {
            String name = symbol instanceof Definition definition ? definition.parameters().get(i).name() : "";
            name = isIdentifier(name) ? name : "p" + (i + 1);
            while (module.lookup(name) != null || names.contains(name)) {
                name += "_";
            }
            names.add(name);
        }
        return names;
    }

    public static boolean isIdentifier(String name) {
        return name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
                && name.chars().anyMatch(Character::isLetter);
    }

    /** Such as {@code 2 arguments}. */
    public static String arguments(int count) {
        return count == 0 ? "no arguments" : count == 1 ? "1 argument" : count + " arguments";
    }
}
