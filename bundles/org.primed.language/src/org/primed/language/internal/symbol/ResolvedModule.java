package org.primed.language.internal.symbol;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.internal.report.Findings;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Unit;

/** A module, which the resolver fills in and nothing changes afterwards. */
public final class ResolvedModule implements Module {
    private final Unit.Module syntax;
    private final ModuleSymbol symbol;
    private final boolean isShipped;
    private final Findings findings;
    private final Doubts doubts = new Doubts();
    private final List<Term> assumptions = new ArrayList<>();
    private final Set<Term> knownAssumptions = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<ResolvedModule> named = new LinkedHashSet<>();
    private final Map<String, ResolvedModule> nested = new HashMap<>();
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private final List<Symbol> exported = new ArrayList<>();
    private final List<Symbol.Constant> constants = new ArrayList<>();
    private final List<Symbol.Variable> variables = new ArrayList<>();
    private Summary summary = Summary.least(List.of());
    private boolean seesOuterDeclarations;

    /** A nested module shares the findings of its file. */
    public ResolvedModule(Unit.Module syntax, Origin origin, boolean isShipped, Findings findings) {
        this.syntax = syntax;
        this.symbol = new ModuleSymbol(syntax.name().text(), origin);
        this.isShipped = isShipped;
        this.findings = findings;
    }

    public void add(Symbol member, boolean isLocal) {
        symbols.put(member.name(), member);
        if (!isLocal) {
            exported.add(member);
        }
        if (member instanceof Symbol.Constant constant) {
            constants.add(constant);
        } else if (member instanceof Symbol.Variable variable) {
            variables.add(variable);
        }
    }

    /** An assumption that is inherited along two paths counts once. */
    public void assume(Term assumption) {
        if (knownAssumptions.add(assumption)) {
            assumptions.add(assumption);
        }
    }

    public void finish(Summary found, boolean isWithinDeclarations) {
        summary = found;
        seesOuterDeclarations = isWithinDeclarations;
    }

    @Override
    public String name() {
        return symbol.name();
    }

    @Override
    public Source source() {
        return syntax.range().source();
    }

    @Override
    public Unit.Module syntax() {
        return syntax;
    }

    @Override
    public List<Symbol.Constant> constants() {
        return Collections.unmodifiableList(constants);
    }

    @Override
    public List<Symbol.Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    @Override
    public List<Term> assumptions() {
        return Collections.unmodifiableList(assumptions);
    }

    @Override
    public @Nullable Symbol lookup(String name) {
        return symbols.get(name);
    }

    @Override
    public Collection<Symbol> symbols() {
        return Collections.unmodifiableCollection(symbols.values());
    }

    public ModuleSymbol symbol() {
        return symbol;
    }

    public boolean isShipped() {
        return isShipped;
    }

    public Findings findings() {
        return findings;
    }

    public Doubts doubts() {
        return doubts;
    }

    /** The symbols that are not LOCAL. */
    public List<Symbol> exported() {
        return exported;
    }

    /** The modules that its text names or holds, in the order of the text. */
    public Set<ResolvedModule> named() {
        return named;
    }

    /** The modules nested in it and in those that it extends. */
    public Map<String, ResolvedModule> nested() {
        return nested;
    }

    /** This module and all that it names, directly or not, each before those that it names. */
    public List<ResolvedModule> closure() {
        Set<ResolvedModule> found = new LinkedHashSet<>();
        collect(found);
        return List.copyOf(found);
    }

    /** What the whole module demands of its constants and variables, and its highest level. */
    public Summary summary() {
        return summary;
    }

    /** Whether no substitution can change what its definitions mean. */
    public boolean isParameterFree() {
        return constants.isEmpty() && variables.isEmpty() && !seesOuterDeclarations;
    }

    /** Whether its constants may be replaced by expressions of any level. */
    public boolean isConstant() {
        return variables.isEmpty() && summary.level() == Level.CONSTANT;
    }

    @Override
    public String toString() {
        return name();
    }

    private void collect(Set<ResolvedModule> found) {
        if (found.add(this)) {
            for (ResolvedModule other : named) {
                other.collect(found);
            }
        }
    }
}
