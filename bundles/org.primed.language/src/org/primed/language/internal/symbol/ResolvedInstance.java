package org.primed.language.internal.symbol;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.primed.language.term.Instance;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;

public final class ResolvedInstance implements Instance {
    private final Range range;
    private final ResolvedModule module;
    private final Map<Symbol, Term> substitutions;
    private List<Summary> replacements = List.of();

    /** {@code range} is the module's name in the statement. */
    public ResolvedInstance(Range range, ResolvedModule module, Map<Symbol, Term> substitutions) {
        this.range = range;
        this.module = module;
        this.substitutions = Collections.unmodifiableMap(substitutions);
    }

    @Override
    public Range range() {
        return range;
    }

    public ResolvedModule module() {
        return module;
    }

    @Override
    public String moduleName() {
        return module.name();
    }

    @Override
    public Map<Symbol, Term> substitutions() {
        return substitutions;
    }

    /** The summaries of the replacements, in the order of {@link #substitutions}. */
    public List<Summary> replacements() {
        return replacements;
    }

    public void summarise(List<Summary> found) {
        replacements = found;
    }
}
