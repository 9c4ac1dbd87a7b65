package org.primed.proof.internal.formula;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.term.Instance;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.tree.Operator;

/** The place of writing: the symbols that can be named there, and the notation that it uses. */
public final class Scope {
    private final Index index;
    private final Map<String, Symbol> visible = new HashMap<>();
    private final Map<Symbol, String> aliases;
    private final Map<Instance, Map<Symbol, Symbol>> imported = new HashMap<>();
    private final boolean usesUnicode;

    /** Of two symbols with one name the first counts. {@code aliases} names symbols that are not among them. */
    public Scope(Index index, Collection<Symbol> symbols, Map<Symbol, String> aliases) {
        this.index = index;
        this.aliases = Map.copyOf(aliases);
        symbols.forEach(symbol -> visible.putIfAbsent(symbol.name(), symbol));
        usesUnicode = index.specification().root().source().text().indexOf('≜') >= 0;
        symbols.forEach(this::noteImport);
        index.specification().modules().forEach(module -> module.symbols().forEach(this::noteImport));
    }

    public Index index() {
        return index;
    }

    public @Nullable Symbol lookup(String name) {
        return visible.get(name);
    }

    public boolean isTaken(String name) {
        return visible.containsKey(name) || aliases.containsValue(name);
    }

    public String spelling(Operator operator) {
        String unicode = operator.unicode();
        return usesUnicode && unicode != null ? unicode : operator == Operator.NEGATE ? "-" : operator.canonical();
    }

    @Nullable String alias(Symbol symbol) {
        return aliases.get(symbol);
    }

    /** How to name here a symbol that is read through instances. Null where it has no name. */
    Formula.@Nullable Named name(Symbol symbol, List<Formula> arguments, Env env) {
        Env.Frame frame = env.frame();
        if (frame == null) {
            return visible.get(symbol.name()) == symbol ? new Formula.Named(symbol, arguments) : null;
        }
        Formula.Named plain = isAffected(symbol, frame.instance()) ? null : name(symbol, arguments, frame.outer());
        Symbol member = imported.getOrDefault(frame.instance(), Map.of()).get(symbol);
        return plain != null || member == null ? plain
                : name(member, Lists.joined(frame.arguments(), arguments), frame.outer());
    }

    private boolean isAffected(Symbol symbol, Instance instance) {
        if (!(symbol instanceof Symbol.Definition definition)) {
            return false;
        }
        Module home = index.specification().module(definition.moduleName());
        Set<Symbol> replaced = instance.substitutions().keySet();
        return home == null || !Collections.disjoint(replaced, home.constants())
                || !Collections.disjoint(replaced, home.variables());
    }

    private void noteImport(Symbol symbol) {
        if (symbol instanceof Symbol.Definition definition && definition.original() != null
                && definition.body() instanceof Term.Instantiated body) {
            imported.computeIfAbsent(body.instance(), _ -> new HashMap<>()).put(definition.original(), definition);
        }
    }
}
