package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DefinedSymbol;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.InstanceSymbol;
import org.primed.language.internal.symbol.ParameterSymbol;
import org.primed.language.internal.symbol.StepSymbol;
import org.primed.language.term.Builtin;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Selector;

/** Resolves names with their arguments, and checks that each stands for what its place expects. */
final class References {
    private final Context context;

    References(Context context) {
        this.context = context;
    }

    /** Any expression; the role matters only where it is a name. */
    Term resolve(Expr expr, Role role) {
        if (expr instanceof Expr.Apply apply) {
            return apply(apply, role);
        }
        if (expr instanceof Expr.Qualified qualified) {
            return new Selection(context, qualified, role).resolve();
        }
        if (expr instanceof Expr.StepReference reference) {
            Symbol step = findStep(reference.name());
            return step == null ? new Term.Invalid(expr.range()) : refer(expr.range(), step, List.of(), role);
        }
        return role == Role.OPERATOR && expr instanceof Expr.Lambda lambda ? context.binders.lambda(lambda)
                : context.expressions.resolve(expr);
    }

    /** A prefix, infix or postfix operator with its operands. */
    Term operate(Range range, Name operator, List<Term> operands) {
        Builtin builtin = Builtins.named(operator.text());
        if (builtin != null) {
            return new Term.Primitive(range, builtin, operands);
        }
        Symbol symbol = find(operator);
        return symbol != null && hasArity(range, symbol.name(), symbol.arity(), operands.size())
                ? new Term.Apply(range, symbol, operands) : new Term.Invalid(range);
    }

    /** What is passed for a parameter, or replaces a constant or a variable. */
    Term argument(Expr expr, Symbol parameter) {
        return parameter.arity() == 0 ? context.expressions.resolve(expr)
                : fit(resolve(expr, Role.OPERATOR), expr.range(), parameter);
    }

    /** Checks that a term is an operator of the parameter's arity, whose own parameters are not operators. */
    Term fit(Term term, Range range, Symbol parameter) {
        if (term instanceof Term.Invalid) {
            return term;
        }
        List<Symbol.Parameter> own = List.of();
        int arity = 0;
        if (term instanceof Term.Lambda lambda) {
            own = lambda.parameters();
            arity = own.size();
        } else if (term instanceof Term.OperatorName name) {
            own = parameters(name.symbol());
            arity = name.symbol().arity();
        }
        String objection = arity == parameter.arity() ? null
                : arity == 0 ? "this is an expression" : "this one takes " + arity;
        for (Symbol.Parameter inner : own) {
            objection = objection == null && inner.arity() > 0 ? "this one takes an operator" : objection;
        }
        return objection == null ? term : context.report(Problem.OPERATOR_EXPECTED, range,
                Words.quoted(parameter.name()) + " stands for an operator of "
                        + Words.count(parameter.arity(), "argument") + ", but " + objection);
    }

    /** The arguments of a symbol, whose number is right. */
    List<Term> arguments(Symbol symbol, List<Expr> syntax) {
        List<Symbol.Parameter> parameters = parameters(symbol);
        if (parameters.isEmpty()) {
            return context.expressions.resolveAll(syntax);
        }
        List<Term> arguments = new ArrayList<>();
        for (int i = 0; i < syntax.size(); i++) {
            arguments.add(argument(syntax.get(i), parameters.get(i)));
        }
        return List.copyOf(arguments);
    }

    /** Resolves arguments for the names and errors in them, where it is not known what they should be. */
    void salvage(List<Expr> arguments) {
        for (Expr argument : arguments) {
            boolean isBare = true;
            if (argument instanceof Expr.Apply apply) {
                isBare = apply.arguments().isEmpty();
            } else if (argument instanceof Expr.Qualified qualified) {
                for (Selector selector : qualified.selectors()) {
                    isBare &= selector.arguments().isEmpty();
                }
            }
            resolve(argument, isBare ? Role.OPERATOR : Role.EXPRESSION);
        }
    }

    /** Whether the number of arguments is right. If not, that is reported. */
    boolean hasArity(Range range, String name, int arity, int given) {
        if (arity != given) {
            context.report(Problem.ARGUMENT_COUNT, range, Words.quoted(name) + " takes "
                    + Words.count(arity, "argument") + ", but is given " + (given == 0 ? "none" : given));
        }
        return arity == given;
    }

    @Nullable Symbol find(Name name) {
        Symbol symbol = context.scope.lookup(name.text());
        if (symbol == null) {
            context.unknown.report(name);
        } else {
            context.noteUse(name, symbol);
        }
        return symbol;
    }

    @Nullable Symbol findStep(Name name) {
        if (context.scope.lookup(name.text()) == null) {
            context.unknown.reportStep(name);
            return null;
        }
        return find(name);
    }

    /** A symbol in a role, with the arguments that the role takes. */
    Term refer(Range range, Symbol symbol, List<Term> arguments, Role role) {
        if (role == Role.DEFINITION) {
            boolean hasDefinition = symbol instanceof Symbol.Definition || symbol instanceof InstanceSymbol
                    || symbol instanceof StepSymbol step && (step.isFact() || step.form() == StepSymbol.Form.DEFINE);
            return hasDefinition ? new Term.OperatorName(range, symbol) : notDefinition(range);
        }
        if (role == Role.FACT && symbol instanceof StepSymbol step && !step.isFact()) {
            return context.report(Problem.INVALID_FACT, range,
                    Words.quoted(step.name()) + " states no fact: it is a " + step.form() + " step");
        }
        boolean isCitable = role == Role.FACT && !(symbol instanceof InstanceSymbol && symbol.arity() > 0);
        String objection = isCitable ? null : objectionAsExpression(symbol);
        if (objection != null) {
            return context.report(Problem.EXPRESSION_EXPECTED, range, Words.quoted(symbol.name()) + objection);
        }
        return role == Role.OPERATOR && symbol.arity() > 0 ? new Term.OperatorName(range, symbol)
                : new Term.Apply(range, symbol, arguments);
    }

    Term notDefinition(Range range) {
        return context.report(Problem.INVALID_DEF, range,
                "DEF takes the names of definitions, and " + Words.quoted(range.text()) + " is not one");
    }

    private Term apply(Expr.Apply apply, Role wanted) {
        Range range = apply.range();
        Role role = apply.arguments().isEmpty() || wanted.takesArguments() ? wanted : Role.EXPRESSION;
        String name = apply.name().text();
        Builtin builtin = Builtins.named(name);
        if (builtin != null) {
            return builtin(apply, builtin, role);
        }
        Symbol symbol = find(apply.name());
        if (symbol == null) {
            salvage(apply.arguments());
            return new Term.Invalid(range);
        }
        if (!role.takesArguments()) {
            return refer(range, symbol, List.of(), role);
        }
        if (!hasArity(range, name, symbol.arity(), apply.arguments().size())) {
            salvage(apply.arguments());
            return new Term.Invalid(range);
        }
        return refer(range, symbol, arguments(symbol, apply.arguments()), role);
    }

    private Term builtin(Expr.Apply apply, Builtin builtin, Role role) {
        Range range = apply.range();
        int arity = Builtins.arity(apply.name().text());
        if (role == Role.DEFINITION) {
            return notDefinition(range);
        }
        if (role == Role.OPERATOR && arity > 0) {
            List<Symbol.Parameter> parameters = ParameterSymbol.unnamed(arity, range);
            return new Term.Lambda(range, parameters,
                    new Term.Primitive(range, builtin, ParameterSymbol.passed(parameters, range)));
        }
        List<Term> operands = context.expressions.resolveAll(apply.arguments());
        return hasArity(range, apply.name().range().text(), arity, operands.size())
                ? new Term.Primitive(range, builtin, operands) : new Term.Invalid(range);
    }

    private static @Nullable String objectionAsExpression(Symbol symbol) {
        if (symbol instanceof InstanceSymbol) {
            return " is an instance, so it needs `!` and the name of one of its definitions";
        }
        if (symbol instanceof StepSymbol step && step.form() != StepSymbol.Form.ASSERTION) {
            return " is a " + step.form() + " step, which is not an expression";
        }
        boolean isSequent = symbol instanceof StepSymbol step && step.body() instanceof Term.Sequent
                || symbol instanceof DefinitionSymbol named && named.written().body() instanceof Term.Sequent;
        return isSequent ? " is an ASSUME ... PROVE, which a proof can cite but which is not an expression" : null;
    }

    /** None for a declared operator, whose arguments are all expressions. */
    private static List<Symbol.Parameter> parameters(Symbol symbol) {
        if (symbol instanceof DefinedSymbol defined) {
            return defined.parameters();
        }
        return symbol instanceof InstanceSymbol instance ? instance.parameters() : List.of();
    }
}
