package org.primed.assist.internal.diagnose;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Builtin;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;

/** Which variables a term may give a next value. Where that cannot be told, the answer is all of them. */
final class Primes {
    private final Set<Symbol> variables;
    private final Map<Term, Set<Symbol>> known = new IdentityHashMap<>();

    Primes(Collection<? extends Symbol> variables) {
        this.variables = Set.copyOf(variables);
    }

    Set<Symbol> primedIn(Term term) {
        return known.computeIfAbsent(term, this::findPrimed);
    }

    /** The variables that a term reads, with none for what it reads through an instance. */
    Set<Symbol> readIn(Term term) {
        var read = new HashSet<Symbol>();
        for (Term part : reachable(term, Level.STATE)) {
            if (part instanceof Term.Apply apply && variables.contains(apply.symbol())) {
                read.add(apply.symbol());
            }
        }
        return read;
    }

    private Set<Symbol> findPrimed(Term term) {
        var primed = new HashSet<Symbol>();
        for (Term part : reachable(term, Level.CONSTANT)) {
            if (part instanceof Term.Instantiated || part instanceof Term.Invalid) {
                return variables;
            }
            if (part instanceof Term.Primitive primitive && primedOperand(primitive) instanceof Term operand) {
                if (reachable(operand, Level.STATE).stream().anyMatch(Primes::hidesVariables)) {
                    return variables;
                }
                primed.addAll(readIn(operand));
            }
        }
        return primed;
    }

    private static @Nullable Term primedOperand(Term.Primitive term) {
        return switch (term.operator()) {
            case PRIME, UNCHANGED, ACTION_OR_STUTTER, ACTION_AND_CHANGE -> term.operands().getLast();
            default -> null;
        };
    }

    private static boolean hidesVariables(Term term) {
        return term instanceof Term.Instantiated
                || term instanceof Term.Apply apply && apply.symbol() instanceof Symbol.Parameter;
    }

    /** A term's parts, and those of the definitions of at least a level that it uses. */
    private static List<Term> reachable(Term root, Level least) {
        var found = new ArrayList<>(List.of(root));
        var entered = new HashSet<Symbol>();
        for (int i = 0; i < found.size(); i++) {
            Term term = found.get(i);
            found.addAll(parts(term));
            Symbol symbol = term instanceof Term.Apply apply ? apply.symbol()
                    : term instanceof Term.OperatorName name ? name.symbol() : null;
            if (symbol instanceof Symbol.Definition definition && matters(definition, least)
                    && entered.add(definition)) {
                found.add(definition.body());
            }
        }
        return found;
    }

    /** One that only primes its parameters, or those around its LET, has a constant's level. */
    private static boolean matters(Symbol.Definition definition, Level least) {
        boolean mayPrime = definition.level() == Level.ACTION || definition.isInLet()
                || definition.arity() > 0 && !definition.isInLibrary();
        return least == Level.CONSTANT ? mayPrime : definition.isInLet() || definition.level() != Level.CONSTANT;
    }

    private static List<Term> parts(Term term) {
        return switch (term) {
            case Term.Apply apply -> apply.arguments();
            case Term.Primitive primitive -> primitive.operator() == Builtin.ENABLED ? List.of() : primitive.operands();
            case Term.Lambda lambda -> List.of(lambda.body());
            case Term.Let let -> List.of(let.body());
            case Term.Binding binding -> Stream.concat(Stream.of(binding.body()),
                    binding.bounds().stream().flatMap(bounds -> Stream.ofNullable(bounds.set()))).toList();
            case Term.Fields fields -> fields.fields().stream().map(Term.Field::value).toList();
            case Term.Except except -> Stream.concat(Stream.of(except.function()), except.updates().stream()
                    .flatMap(update -> Stream.concat(update.path().stream(), Stream.of(update.value())))).toList();
            case Term.Case choice -> Stream.concat(Stream.ofNullable(choice.other()),
                    choice.arms().stream().flatMap(arm -> Stream.of(arm.guard(), arm.value()))).toList();
            default -> List.of();
        };
    }
}
