package org.primed.checker.internal.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Builtin;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.language.term.Term;

/** Walks terms. */
final class Terms {
    private Terms() {
    }

    /** With the bodies of a LET's definitions, and without an instance's replacements. */
    static List<Term> children(Term term) {
        return switch (term) {
            case Term.Apply apply -> apply.arguments();
            case Term.Primitive primitive -> primitive.operands();
            case Term.Lambda lambda -> List.of(lambda.body());
            case Term.Instantiated instantiated -> List.of(instantiated.body());
            case Term.Binding _, Term.Let _, Term.Fields _, Term.Except _, Term.Case _ -> partsOf(term);
            default -> List.of();
        };
    }

    /** Whether a term reads a parameter, a bound name or a LET definition from outside itself. */
    static boolean readsLocalNames(Term term) {
        return readsLocalNames(term, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    static boolean is(Term term, Builtin operator) {
        return term instanceof Term.Primitive primitive && primitive.operator() == operator;
    }

    static Term operand(Term primitive, int position) {
        return ((Term.Primitive) primitive).operands().get(position);
    }

    static @Nullable Symbol symbolOf(Term term) {
        return term instanceof Term.Apply apply ? apply.symbol()
                : term instanceof Term.OperatorName name ? name.symbol() : null;
    }

    private static boolean readsLocalNames(Term term, Set<Symbol> own) {
        Symbol symbol = symbolOf(term);
        boolean local = symbol instanceof Symbol.Parameter || symbol instanceof Symbol.Bound
                || symbol instanceof Definition definition && definition.isInLet();
        if (local && !own.contains(symbol)) {
            return true;
        }
        var parts = new ArrayList<>(children(term));
        switch (term) {
            case Term.Lambda lambda -> own.addAll(lambda.parameters());
            case Term.Binding binding -> binding.bounds().forEach(bounds -> own.addAll(bounds.names()));
            case Term.Except except -> except.updates().forEach(update -> own.add(update.at()));
            case Term.Instantiated inner -> parts.addAll(inner.instance().substitutions().values());
            case Term.Let let -> {
                own.addAll(let.definitions());
                let.definitions().forEach(definition -> own.addAll(definition.parameters()));
            }
            default -> { }
        }
        for (Term part : parts) {
            if (readsLocalNames(part, own)) {
                return true;
            }
        }
        return false;
    }

    private static List<Term> partsOf(Term term) {
        var parts = new ArrayList<Term>();
        if (term instanceof Term.Binding binding) {
            for (Term.Bounds bounds : binding.bounds()) {
                if (bounds.set() != null) {
                    parts.add(bounds.set());
                }
            }
            parts.add(binding.body());
        } else if (term instanceof Term.Let let) {
            let.definitions().forEach(definition -> parts.add(definition.body()));
            parts.add(let.body());
        } else if (term instanceof Term.Fields fields) {
            fields.fields().forEach(field -> parts.add(field.value()));
        } else if (term instanceof Term.Except except) {
            parts.add(except.function());
            for (Term.Update update : except.updates()) {
                parts.addAll(update.path());
                parts.add(update.value());
            }
        } else if (term instanceof Term.Case choice) {
            choice.arms().forEach(arm -> parts.addAll(List.of(arm.guard(), arm.value())));
            if (choice.other() != null) {
                parts.add(choice.other());
            }
        }
        return parts;
    }
}
