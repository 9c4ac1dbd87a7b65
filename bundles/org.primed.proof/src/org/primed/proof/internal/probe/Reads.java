package org.primed.proof.internal.probe;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.model.ResolvedModel;

/** Finds the variables and parameters that a term's value depends on, through definitions, instances and overrides. */
final class Reads {
    record Read(Symbol symbol, boolean isPrimed) { }

    private final Map<Symbol, ResolvedModel.Assignment> overrides = new HashMap<>();
    private final Map<Symbol, Set<Read>> summaries = new HashMap<>();
    private final Set<Symbol> visited = new HashSet<>();
    private boolean hasGrown;

    Reads(ResolvedModel model) {
        model.assignments().forEach(assignment -> overrides.put(assignment.target(), assignment));
    }

    /** Recursive definitions need several rounds. */
    Set<Read> of(Symbol.Definition definition) {
        Set<Read> reads;
        do {
            hasGrown = false;
            visited.clear();
            reads = of(definition.body());
        } while (hasGrown);
        return reads;
    }

    private Set<Read> of(Term term) {
        return switch (term) {
            case Term.Apply apply -> applied(apply.symbol(), apply.arguments());
            case Term.OperatorName name -> applied(name.symbol(), List.of());
            case Term.Primitive primitive -> primitive(primitive);
            case Term.Instantiated inner -> replaced(of(inner.body()), inner.instance().substitutions());
            default -> all(parts(term));
        };
    }

    private Set<Read> primitive(Term.Primitive term) {
        Set<Read> reads = all(term.operands());
        switch (term.operator()) {
            case PRIME -> reads = primed(reads);
            case UNCHANGED, ACTION_OR_STUTTER, ACTION_AND_CHANGE -> reads.addAll(primed(of(term.operands().getLast())));
            case ENABLED -> reads = reads.stream()
                    .filter(read -> !read.isPrimed() || !(read.symbol() instanceof Symbol.Variable))
                    .map(read -> new Read(read.symbol(), false)).collect(Collectors.toCollection(HashSet::new));
            default -> { }
        }
        return reads;
    }

    private Set<Read> applied(Symbol written, List<Term> arguments) {
        ResolvedModel.Assignment override = overrides.get(written);
        Symbol symbol = override instanceof ResolvedModel.Assignment.ToDefinition to ? to.replacement() : written;
        Set<Read> reads = all(arguments);
        if (!(symbol instanceof Symbol.Definition definition)) {
            reads.add(new Read(symbol, false));
            return reads;
        }
        Map<Symbol, Term> passed = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            passed.put(definition.parameters().get(i), arguments.get(i));
        }
        // A library operator may be computed natively, from arguments that its text does not use.
        reads = definition.isInLibrary() ? reads : new HashSet<>();
        if (!(override instanceof ResolvedModel.Assignment.ToValue value && value.arguments().isEmpty())) {
            reads.addAll(replaced(summary(definition), passed));
        }
        return reads;
    }

    private Set<Read> summary(Symbol.Definition definition) {
        if (visited.add(definition)) {
            Set<Read> reads = of(definition.body());
            hasGrown |= summaries.computeIfAbsent(definition, _ -> new HashSet<>()).addAll(reads);
        }
        return Set.copyOf(summaries.getOrDefault(definition, Set.of()));
    }

    private Set<Read> replaced(Set<Read> reads, Map<Symbol, Term> replacements) {
        Map<Symbol, Set<Read>> known = new HashMap<>();
        Set<Read> result = new HashSet<>();
        for (Read read : reads) {
            Term replacement = replacements.get(read.symbol());
            Set<Read> inner = replacement == null ? Set.of(read)
                    : known.computeIfAbsent(read.symbol(), _ -> of(replacement));
            result.addAll(read.isPrimed() ? primed(inner) : inner);
        }
        return result;
    }

    private Set<Read> all(List<Term> terms) {
        Set<Read> reads = new HashSet<>();
        terms.forEach(term -> reads.addAll(of(term)));
        return reads;
    }

    private static Set<Read> primed(Set<Read> reads) {
        return reads.stream().map(read -> new Read(read.symbol(), true)).collect(Collectors.toCollection(HashSet::new));
    }

    private static List<Term> parts(Term term) {
        Stream<@Nullable Term> parts = switch (term) {
            case Term.Lambda lambda -> Stream.of(lambda.body());
            case Term.Let let -> Stream.of(let.body());
            case Term.Binding binding -> Stream.concat(Stream.of(binding.body()),
                    binding.bounds().stream().map(Term.Bounds::set));
            case Term.Fields fields -> fields.fields().stream().map(Term.Field::value);
            case Term.Except except -> Stream.concat(Stream.of(except.function()), except.updates().stream()
                    .flatMap(update -> Stream.concat(update.path().stream(), Stream.of(update.value()))));
            case Term.Case choice -> Stream.concat(Stream.ofNullable(choice.other()),
                    choice.arms().stream().flatMap(arm -> Stream.of(arm.guard(), arm.value())));
            default -> Stream.empty();
        };
        return parts.filter(Objects::nonNull).toList();
    }
}
