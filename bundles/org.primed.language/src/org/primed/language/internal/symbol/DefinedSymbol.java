package org.primed.language.internal.symbol;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;

/** A symbol with a body: a definition or a proof step. The resolver gives it the body, the level checker a summary. */
public abstract sealed class DefinedSymbol extends BaseSymbol permits DefinitionSymbol, StepSymbol {
    private final List<Symbol.Parameter> parameters;
    private @Nullable Term body;
    private Map<String, LabelSymbol> labels = Map.of();
    private @Nullable Summary summary;

    DefinedSymbol(String name, Origin origin, List<Symbol.Parameter> parameters) {
        super(name, origin);
        this.parameters = parameters;
    }

    public void define(Term term, Map<String, LabelSymbol> outermostLabels) {
        body = term;
        labels = outermostLabels;
    }

    /** False inside the body of a recursive definition, and before it. */
    public boolean isDefined() {
        return body != null;
    }

    public List<Symbol.Parameter> parameters() {
        return parameters;
    }

    @Override
    public int arity() {
        return parameters.size();
    }

    public Term body() {
        return body == null ? new Term.Invalid(range()) : body;
    }

    public Map<String, LabelSymbol> labels() {
        return labels;
    }

    /** Until one is set, the least summary, from which that of a recursive definition grows. */
    public Summary summary() {
        return summary == null ? Summary.least(parameters) : summary;
    }

    public void summarise(Summary found) {
        summary = found;
    }

    @Override
    public Level level() {
        return summary().level();
    }
}
