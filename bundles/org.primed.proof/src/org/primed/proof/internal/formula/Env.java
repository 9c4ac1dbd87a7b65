package org.primed.proof.internal.formula;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Instance;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;

/** What the parameters and bound names of a piece of text stand for, and the instance through which it is read. */
public final class Env {
    public static final Env EMPTY = new Env(null, Map.of(), Set.of(), null);

    private final @Nullable Env parent;
    private final Map<Symbol, Formula> meanings;
    private final Set<Symbol> letNames;
    private final @Nullable Frame frame;

    /** An instance with its arguments. {@code outer} is where its substitutions are read. */
    public record Frame(Instance instance, List<Formula> arguments, Env outer) { }

    private Env(@Nullable Env parent, Map<Symbol, Formula> meanings, Set<Symbol> letNames, @Nullable Frame frame) {
        this.parent = parent;
        this.meanings = meanings;
        this.letNames = letNames;
        this.frame = frame;
    }

    static Env inside(Frame frame) {
        return new Env(null, Map.of(), Set.of(), frame);
    }

    public Env with(List<? extends Symbol> symbols, List<Formula> formulas) {
        Map<Symbol, Formula> added = new HashMap<>();
        for (int i = 0; i < symbols.size(); i++) {
            added.put(symbols.get(i), formulas.get(i));
        }
        return added.isEmpty() ? this : new Env(this, added, Set.of(), frame);
    }

    /** For the body of a LET that is left behind. */
    Env withLet(Collection<Symbol> names) {
        return new Env(this, Map.of(), Set.copyOf(names), frame);
    }

    @Nullable Frame frame() {
        return frame;
    }

    @Nullable Formula meaning(Symbol symbol) {
        for (Env env = this; env != null; env = env.parent) {
            Formula meaning = env.meanings.get(symbol);
            if (meaning != null) {
                return meaning;
            }
        }
        return null;
    }

    /** Where a definition's own text is read: inside its LET, or else at the top of its module. */
    Env homeOf(Symbol definition) {
        Env env = this;
        while (env.parent != null && !env.letNames.contains(definition)) {
            env = env.parent;
        }
        return env;
    }

    /**
     * Whether the instances only rename variables. Other substitutions do not distribute over ENABLED and the
     * operators that are defined from it.
     */
    public boolean onlyRenamesVariables() {
        if (frame == null) {
            return true;
        }
        Set<Symbol> replacements = new HashSet<>();
        for (Map.Entry<Symbol, Term> with : frame.instance().substitutions().entrySet()) {
            if (with.getKey() instanceof Symbol.Variable && !(with.getValue() instanceof Term.Apply apply
                    && apply.symbol() instanceof Symbol.Variable && replacements.add(apply.symbol()))) {
                return false;
            }
        }
        return frame.outer().onlyRenamesVariables();
    }
}
