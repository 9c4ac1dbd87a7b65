package org.primed.language.internal.level;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DeclaredSymbol;
import org.primed.language.internal.symbol.DefinedSymbol;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.ResolvedInstance;
import org.primed.language.internal.symbol.Slot;
import org.primed.language.internal.symbol.Summary;
import org.primed.language.internal.symbol.Use;
import org.primed.language.term.Builtin;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;

/** Works out the levels of terms, and reports the parts whose level is too high for their place. */
final class TermLevels {
    private final Pass pass;
    private final Map<Symbol, Summary> oldValues = new HashMap<>();

    TermLevels(Pass pass) {
        this.pass = pass;
    }

    /** Of an expression, or of an operator that is passed as an argument. */
    Summary summarise(Term term) {
        if (term instanceof Term.OperatorName name) {
            return summaryOf(name.symbol());
        }
        if (term instanceof Term.Lambda lambda) {
            return summarise(lambda.body(), lambda.parameters());
        }
        if (term instanceof Term.Apply apply && apply.arguments().isEmpty()) {
            return summaryOf(apply.symbol());
        }
        return summarise(term, List.of());
    }

    Summary summarise(Term body, List<? extends Symbol> parameters) {
        Tally tally = new Tally();
        return tally.close(level(body, Use.WHOLE, tally), parameters);
    }

    /** Adds a term, which has the use {@code position}, to a tally, and returns its level. */
    private Level level(Term term, Use position, Tally tally) {
        return switch (term) {
            case Term.Apply apply -> apply(apply, position, tally);
            case Term.Primitive primitive -> primitive(primitive, position, tally);
            case Term.Binding binding -> binding(binding, position, tally);
            case Term.Let let -> let(let, position, tally);
            case Term.Fields fields -> fields(fields, position, tally);
            case Term.Except except -> except(except, position, tally);
            case Term.Case choice -> choice(choice, position, tally);
            case Term.Instantiated inner -> instantiated(inner, position, tally);
            case Term.Sequent sequent -> sequent(sequent, position, tally);
            case Term.Numeral _, Term.Decimal _, Term.Text _, Term.Invalid _, Term.OperatorName _, Term.Lambda _ ->
                Level.CONSTANT;
        };
    }

    /** The level of a part. One that is too high is lowered, so that the enclosing terms raise no second error. */
    private Level part(Term part, Use use, String role, Use position, Tally tally) {
        return capped(part, level(part, use.within(position), tally), use, role);
    }

    private Level capped(Term part, Level level, Use use, String role) {
        if (Tally.exceeds(level, use.ceiling())) {
            pass.report(Problem.LEVEL_TOO_HIGH, part.range(), role + Words.tooHigh(level, use.ceiling()));
            return use.ceiling();
        }
        return level;
    }

    private Summary summaryOf(Symbol symbol) {
        if (symbol instanceof DefinedSymbol defined) {
            return pass.read(defined);
        }
        if (symbol instanceof Symbol.Bound || symbol instanceof Symbol.Other) {
            Summary oldValue = oldValues.get(symbol);
            return oldValue == null ? Summary.least(List.of()) : oldValue;
        }
        boolean isReplaceable = !(symbol instanceof DeclaredSymbol declared && declared.isNew());
        List<Use> arguments = new ArrayList<>();
        for (int i = 0; i < symbol.arity(); i++) {
            arguments.add(isReplaceable ? new Use(Level.TEMPORAL, true, true, List.of(new Slot(symbol, i)))
                    : Use.WHOLE);
        }
        return new Summary(symbol.level(), List.of(), arguments, isReplaceable ? Map.of(symbol, Use.WHOLE) : Map.of(),
                Map.of());
    }

    private Level apply(Term.Apply apply, Use position, Tally tally) {
        List<Summary> arguments = new ArrayList<>();
        for (Term argument : apply.arguments()) {
            arguments.add(summarise(argument));
        }
        Application application = new Application(summaryOf(apply.symbol()), arguments);
        Level level = application.addTo(tally, position);
        for (Application.Excess excess : application.excesses()) {
            String operator = Words.quoted(apply.symbol().name());
            pass.report(excess, apply.arguments().get(excess.argument()).range(),
                    "argument " + (excess.argument() + 1) + " of " + operator, operator);
        }
        return level;
    }

    private Level primitive(Term.Primitive primitive, Use position, Tally tally) {
        Builtin operator = primitive.operator();
        Level level = BuiltinLevels.of(operator);
        Term action = null;
        for (int i = 0; i < primitive.operands().size(); i++) {
            Term operand = primitive.operands().get(i);
            Use use = BuiltinLevels.operand(operator, i);
            Level found = part(operand, use, BuiltinLevels.role(operator, i), position, tally);
            level = use.counts() ? Tally.higher(level, found) : level;
            action = action == null && found == Level.ACTION ? operand : action;
        }
        if (action != null) {
            String objection = BuiltinLevels.objectionToAction(operator, action, level);
            if (objection != null) {
                pass.report(Problem.ACTION_IN_TEMPORAL, action.range(), objection);
            }
        }
        return level;
    }

    private Level binding(Term.Binding binding, Use position, Tally tally) {
        Term.Binder binder = binding.binder();
        if (binder == Term.Binder.TEMPORAL_FOR_ALL || binder == Term.Binder.TEMPORAL_EXISTS) {
            level(binding.body(), BuiltinLevels.FORMULA, tally);
            return Level.TEMPORAL;
        }
        boolean isQuantifier = binder == Term.Binder.FOR_ALL || binder == Term.Binder.EXISTS;
        Use bodyUse = isQuantifier || binder == Term.Binder.FUNCTION ? Use.WHOLE : BuiltinLevels.VALUE;
        Level level = part(binding.body(), bodyUse, "the body of a set or a CHOOSE", position, tally);
        for (Term.Bounds bounds : binding.bounds()) {
            Term set = bounds.set();
            if (set != null) {
                Level found = part(set, BuiltinLevels.VALUE, "the set that a name ranges over", position, tally);
                if (isQuantifier && found == Level.ACTION && level == Level.TEMPORAL) {
                    pass.report(Problem.ACTION_IN_TEMPORAL, set.range(),
                            "a temporal formula cannot be quantified over a set that contains a prime");
                }
                level = Tally.higher(level, found);
            }
        }
        return level;
    }

    private Level let(Term.Let let, Use position, Tally tally) {
        for (Symbol.Definition definition : let.definitions()) {
            tally.include(pass.define((DefinitionSymbol) definition), Use.NONE);
        }
        return level(let.body(), position, tally);
    }

    private Level fields(Term.Fields fields, Use position, Tally tally) {
        Level level = Level.CONSTANT;
        Use use = fields.isSet() ? BuiltinLevels.VALUE : Use.WHOLE;
        for (Term.Field field : fields.fields()) {
            level = Tally.higher(level, part(field.value(), use, "the set of a field", position, tally));
        }
        return level;
    }

    private Level except(Term.Except except, Use position, Tally tally) {
        String role = "a part of an EXCEPT";
        Summary function = summarise(except.function());
        tally.include(function, BuiltinLevels.VALUE.within(position));
        Level level = capped(except.function(), function.level(), BuiltinLevels.VALUE, role);
        for (Term.Update update : except.updates()) {
            for (Term key : update.path()) {
                level = Tally.higher(level, part(key, BuiltinLevels.VALUE, role, position, tally));
            }
            oldValues.put(update.at(), function);
            level = Tally.higher(level, part(update.value(), BuiltinLevels.VALUE, role, position, tally));
        }
        return level;
    }

    private Level choice(Term.Case choice, Use position, Tally tally) {
        Term other = choice.other();
        Level level = other == null ? Level.CONSTANT : level(other, position, tally);
        for (Term.Arm arm : choice.arms()) {
            level = Tally.higher(level, level(arm.guard(), position, tally));
            level = Tally.higher(level, level(arm.value(), position, tally));
        }
        return level;
    }

    /** Any excess was reported at the INSTANCE statement, which is checked against the whole module. */
    private Level instantiated(Term.Instantiated inner, Use position, Tally tally) {
        ResolvedInstance instance = (ResolvedInstance) inner.instance();
        Tally body = new Tally();
        Level level = level(inner.body(), Use.WHOLE, body);
        if (!instance.module().isConstant()) {
            for (Symbol constant : instance.module().constants()) {
                body.use(constant, Use.atMost(Level.CONSTANT));
            }
        }
        Summary operator = body.close(level, List.copyOf(instance.substitutions().keySet()));
        return new Application(operator, instance.replacements()).addTo(tally, position);
    }

    /** Its parts may be temporal, but no INSTANCE may make them so. */
    private Level sequent(Term.Sequent sequent, Use outer, Tally tally) {
        Use position = BuiltinLevels.VALUE.within(outer);
        Level level = level(sequent.goal(), position, tally);
        for (Symbol declared : sequent.declared()) {
            level = Tally.higher(level, declared.level());
        }
        for (Term assumption : sequent.assumptions()) {
            level = Tally.higher(level, level(assumption, position, tally));
        }
        return level;
    }
}
