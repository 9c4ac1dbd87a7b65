package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.BoundSymbol;
import org.primed.language.term.Builtin;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;

/** Turns expressions into terms. */
final class Expressions {
    private final Context context;

    Expressions(Context context) {
        this.context = context;
    }

    Term resolve(Expr expr) {
        Range range = expr.range();
        return switch (expr) {
            case Expr.Apply _, Expr.Qualified _, Expr.StepReference _ ->
                context.references.resolve(expr, Role.EXPRESSION);
            case Expr.Infix e -> infix(e, resolve(e.operands().getFirst()));
            case Expr.Numeral e -> new Term.Numeral(range, e.value());
            case Expr.Text e -> new Term.Text(range, e.value());
            case Expr.Index e -> index(e);
            case Expr.Postfix e -> context.references.operate(range, e.symbol(), List.of(resolve(e.operand())));
            case Expr.Prefix e -> context.references.operate(range, e.symbol(), List.of(resolve(e.operand())));
            case Expr.Parenthesized e -> resolve(e.inner());
            case Expr.Junction e -> junction(e);
            case Expr.FieldAccess e -> new Term.Primitive(range, Builtin.APPLY,
                    List.of(resolve(e.target()), fieldName(e.field())));
            case Expr.Tuple e -> primitive(range, Builtin.TUPLE, e.elements());
            case Expr.SetLiteral e -> primitive(range, Builtin.SET, e.elements());
            case Expr.Quantified e -> context.binders.bind(range, binder(e.quantifier()), e.bounds(), e.body());
            case Expr.Choose e -> context.binders.bind(range, Term.Binder.CHOOSE, List.of(e.bound()), e.body());
            case Expr.SetFilter e -> context.binders.bind(range, Term.Binder.FILTER, List.of(e.bound()), e.predicate());
            case Expr.SetMap e -> context.binders.bind(range, Term.Binder.MAP, e.bounds(), e.element());
            case Expr.Function e -> context.binders.bind(range, Term.Binder.FUNCTION, e.bounds(), e.body());
            case Expr.FunctionSet e -> primitive(range, Builtin.FUNCTION_SET, List.of(e.domain(), e.codomain()));
            case Expr.Fields e -> fields(e);
            case Expr.Except e -> except(e);
            case Expr.At _ -> oldValue(range);
            case Expr.If e -> primitive(range, Builtin.IF, List.of(e.condition(), e.then(), e.otherwise()));
            case Expr.Case e -> choice(e);
            case Expr.Let e -> context.definitions.let(e);
            case Expr.Subscripted e -> primitive(range,
                    e.isAngle() ? Builtin.ACTION_AND_CHANGE : Builtin.ACTION_OR_STUTTER,
                    List.of(e.action(), e.subscript()));
            case Expr.Fairness e -> primitive(range, e.isStrong() ? Builtin.STRONG_FAIRNESS : Builtin.WEAK_FAIRNESS,
                    List.of(e.action(), e.subscript()));
            case Expr.Labeled e -> context.labels.resolve(e);
            case Expr.Sequent e -> context.binders.sequent(e);
            case Expr.Decimal e -> new Term.Decimal(range, e.digits());
            case Expr.Lambda e -> misplaced(e);
            case Expr.Invalid _ -> new Term.Invalid(range);
        };
    }

    List<Term> resolveAll(List<Expr> exprs) {
        List<Term> terms = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            terms.add(resolve(expr));
        }
        return List.copyOf(terms);
    }

    /** A chain whose first operand is resolved already. */
    Term infix(Expr.Infix chain, Term first) {
        List<Expr> operands = chain.operands();
        Builtin builtin = Builtins.named(chain.operator().canonical());
        if (builtin == Builtin.AND || builtin == Builtin.OR || builtin == Builtin.PRODUCT) {
            List<Term> terms = new ArrayList<>(List.of(first));
            terms.addAll(resolveAll(operands.subList(1, operands.size())));
            return new Term.Primitive(chain.range(), builtin, List.copyOf(terms));
        }
        Term left = first;
        for (int i = 1; i < operands.size(); i++) {
            Range range = new Range(chain.range().source(), chain.range().start(), operands.get(i).range().end());
            left = context.references.operate(range, chain.symbols().get(i - 1),
                    List.of(left, resolve(operands.get(i))));
        }
        return left;
    }

    private Term primitive(Range range, Builtin operator, List<Expr> operands) {
        return new Term.Primitive(range, operator, resolveAll(operands));
    }

    private Term junction(Expr.Junction list) {
        List<Term> items = new ArrayList<>();
        for (Expr.Item item : list.items()) {
            items.add(resolve(item.body()));
        }
        return new Term.Primitive(list.range(), list.isConjunction() ? Builtin.AND : Builtin.OR, List.copyOf(items));
    }

    private Term index(Expr.Index index) {
        Term function = resolve(index.function());
        int given = index.arguments().size();
        if (given > 1 && function instanceof Term.Apply apply && apply.symbol() instanceof Symbol.Definition definition
                && definition.isFunction() && definition.body() instanceof Term.Binding binding) {
            int expected = 0;
            for (Term.Bounds bounds : binding.bounds()) {
                expected += bounds.isTuple() ? 1 : bounds.names().size();
            }
            if (expected != given) {
                context.report(Problem.ARGUMENT_COUNT, index.range(), "the function " + Words.quoted(definition.name())
                        + " takes " + Words.count(expected, "argument") + ", but is given " + given
                        + (expected == 1 ? "; a tuple needs its `<<` and `>>` here" : ""));
            }
        }
        return new Term.Primitive(index.range(), Builtin.APPLY, List.of(function, key(index.arguments(), index)));
    }

    private Term key(List<Expr> indices, Node whole) {
        if (indices.isEmpty()) {
            return new Term.Invalid(whole.range());
        }
        Range first = indices.getFirst().range();
        return indices.size() == 1 ? resolve(indices.getFirst())
                : primitive(new Range(first.source(), first.start(), indices.getLast().range().end()), Builtin.TUPLE,
                        indices);
    }

    private Term fields(Expr.Fields record) {
        List<Term.Field> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Expr.Field field : record.fields()) {
            String name = field.name().text();
            if (!names.add(name)) {
                context.report(Problem.DUPLICATE_FIELD, field.name().range(),
                        "the field " + Words.quoted(name) + " is given twice");
            }
            fields.add(new Term.Field(name, resolve(field.value())));
        }
        return new Term.Fields(record.range(), record.isSet(), List.copyOf(fields));
    }

    private Term except(Expr.Except except) {
        Term function = resolve(except.function());
        List<Term.Update> updates = new ArrayList<>();
        for (Expr.Update update : except.updates()) {
            List<Term> path = new ArrayList<>();
            for (Expr.Key key : update.path()) {
                Name field = key.field();
                path.add(field == null ? key(key.indices(), key) : fieldName(field));
            }
            BoundSymbol at = new BoundSymbol(new Name(update.range(), BoundSymbol.AT));
            int mark = context.scope.mark();
            context.scope.add(at, false, update.value().range().start());
            updates.add(new Term.Update(List.copyOf(path), at, resolve(update.value())));
            context.scope.release(mark, update.range().end());
        }
        return new Term.Except(except.range(), function, List.copyOf(updates));
    }

    private Term oldValue(Range range) {
        Symbol at = context.scope.lookup(BoundSymbol.AT);
        return at != null ? new Term.Apply(range, at, List.of()) : context.report(Problem.MISPLACED_AT, range,
                "`@` has a meaning only in the value of an EXCEPT clause, or at the start of a step that continues "
                        + "an infix formula");
    }

    private Term choice(Expr.Case choice) {
        List<Term.Arm> arms = new ArrayList<>();
        for (Expr.Arm arm : choice.arms()) {
            arms.add(new Term.Arm(resolve(arm.guard()), resolve(arm.value())));
        }
        Expr other = choice.other();
        return new Term.Case(choice.range(), List.copyOf(arms), other == null ? null : resolve(other));
    }

    private Term misplaced(Expr.Lambda lambda) {
        context.binders.lambda(lambda);
        return context.report(Problem.EXPRESSION_EXPECTED, lambda.range(),
                "a LAMBDA can stand only where an operator is expected; a function is written `[x \\in S |-> e]`");
    }

    private static Term fieldName(Name field) {
        return new Term.Text(field.range(), field.text());
    }

    private static Term.Binder binder(Expr.Quantifier quantifier) {
        return switch (quantifier) {
            case FOR_ALL -> Term.Binder.FOR_ALL;
            case EXISTS -> Term.Binder.EXISTS;
            case TEMPORAL_FOR_ALL -> Term.Binder.TEMPORAL_FOR_ALL;
            case TEMPORAL_EXISTS -> Term.Binder.TEMPORAL_EXISTS;
        };
    }
}
