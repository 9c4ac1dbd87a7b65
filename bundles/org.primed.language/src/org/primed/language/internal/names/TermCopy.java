package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.ParameterSymbol;
import org.primed.language.internal.symbol.ResolvedInstance;
import org.primed.language.term.Instance;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Name;

/** Copies a term with parameters in place of some bound names. Its LET definitions, which may use those, are new. */
final class TermCopy {
    private final Budget budget;
    private final Map<Symbol, Symbol> symbols = new HashMap<>();
    private final Map<Instance, ResolvedInstance> instances = new HashMap<>();

    /** Names that select from each other's selections can double a term at each turn, so copying is bounded. */
    static final class Budget {
        private int terms = 2_000_000;

        boolean isSpent() {
            return terms <= 0;
        }
    }

    TermCopy(Budget budget) {
        this.budget = budget;
    }

    /** The parameters that stand for these symbols in the copy. */
    List<Symbol.Parameter> asParameters(List<Symbol> formals) {
        List<Symbol.Parameter> parameters = new ArrayList<>();
        for (Symbol formal : formals) {
            parameters.add(formal instanceof Symbol.Parameter parameter ? parameter
                    : new ParameterSymbol(new Name(formal.range(), formal.name()), 0));
            symbols.put(formal, parameters.getLast());
        }
        return List.copyOf(parameters);
    }

    Term of(Term term) {
        Range range = term.range();
        if (budget.isSpent()) {
            return new Term.Invalid(range);
        }
        budget.terms--;
        return switch (term) {
            case Term.Numeral _, Term.Decimal _, Term.Text _, Term.Invalid _ -> term;
            case Term.Apply t -> new Term.Apply(range, symbol(t.symbol()), all(t.arguments()));
            case Term.OperatorName t -> new Term.OperatorName(range, symbol(t.symbol()));
            case Term.Lambda t -> new Term.Lambda(range, t.parameters(), of(t.body()));
            case Term.Primitive t -> new Term.Primitive(range, t.operator(), all(t.operands()));
            case Term.Binding t -> binding(t);
            case Term.Let t -> let(t);
            case Term.Fields t -> new Term.Fields(range, t.isSet(),
                    t.fields().stream().map(field -> new Term.Field(field.name(), of(field.value()))).toList());
            case Term.Except t -> new Term.Except(range, of(t.function()), t.updates().stream()
                    .map(update -> new Term.Update(all(update.path()), update.at(), of(update.value()))).toList());
            case Term.Case t -> new Term.Case(range,
                    t.arms().stream().map(arm -> new Term.Arm(of(arm.guard()), of(arm.value()))).toList(),
                    optional(t.other()));
            case Term.Instantiated t -> new Term.Instantiated(range,
                    instances.getOrDefault(t.instance(), (ResolvedInstance) t.instance()), of(t.body()));
            case Term.Sequent t -> new Term.Sequent(range, t.declared(), all(t.assumptions()), of(t.goal()));
        };
    }

    private List<Term> all(List<Term> terms) {
        return terms.stream().map(this::of).toList();
    }

    private @Nullable Term optional(@Nullable Term term) {
        return term == null ? null : of(term);
    }

    private Symbol symbol(Symbol symbol) {
        return symbols.getOrDefault(symbol, symbol);
    }

    /** A LET that was passed may hold the very binding whose names are replaced elsewhere. There they stay bound. */
    private Term binding(Term.Binding binding) {
        List<Term.Bounds> bounds = binding.bounds().stream()
                .map(group -> new Term.Bounds(group.names(), group.isTuple(), optional(group.set()))).toList();
        Map<Symbol, Symbol> suspended = new HashMap<>();
        for (Symbol name : Binders.names(bounds)) {
            Symbol replacement = symbols.remove(name);
            if (replacement != null) {
                suspended.put(name, replacement);
            }
        }
        Term body = of(binding.body());
        symbols.putAll(suspended);
        return new Term.Binding(binding.range(), binding.binder(), bounds, body);
    }

    private Term let(Term.Let let) {
        List<DefinitionSymbol> copies = new ArrayList<>();
        Map<ResolvedInstance, Map<Symbol, Term>> substitutions = new LinkedHashMap<>();
        for (Symbol.Definition member : let.definitions()) {
            DefinitionSymbol definition = (DefinitionSymbol) member;
            DefinitionSymbol.Import from = definition.from();
            copies.add(new DefinitionSymbol(definition.name(), definition.origin(), definition.parameters(),
                    definition.traits(), from == null ? null
                            : new DefinitionSymbol.Import(instance(from.instance(), substitutions), from.original())));
            symbols.put(definition, copies.getLast());
        }
        substitutions.forEach((instance, copied) ->
                instance.substitutions().forEach((target, replacement) -> copied.put(target, of(replacement))));
        for (int i = 0; i < copies.size(); i++) {
            copies.get(i).define(of(let.definitions().get(i).body()), Map.of());
        }
        return new Term.Let(let.range(), List.copyOf(copies), of(let.body()));
    }

    /** The copy's substitutions are filled in later, once every definition that they may name has its copy. */
    private ResolvedInstance instance(ResolvedInstance instance, Map<ResolvedInstance, Map<Symbol, Term>> unfilled) {
        if (!unfilled.containsKey(instance)) {
            Map<Symbol, Term> substitutions = new LinkedHashMap<>();
            unfilled.put(instance, substitutions);
            instances.put(instance, new ResolvedInstance(instance.range(), instance.module(), substitutions));
        }
        return instances.getOrDefault(instance, instance);
    }
}
