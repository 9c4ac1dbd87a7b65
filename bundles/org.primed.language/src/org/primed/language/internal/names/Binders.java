package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.List;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.symbol.BoundSymbol;
import org.primed.language.internal.symbol.DeclaredSymbol;
import org.primed.language.internal.symbol.Origin;
import org.primed.language.internal.symbol.ParameterSymbol;
import org.primed.language.term.Builtin;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Bound;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Hypothesis;
import org.primed.syntax.tree.Name;

/** Resolves the expressions that bind names: quantifiers and their like, LAMBDA, and ASSUME ... PROVE. */
final class Binders {
    private final Context context;
    private int sequentDepth;
    private int nestedDeclarations;

    Binders(Context context) {
        this.context = context;
    }

    Term.Binding bind(Range range, Term.Binder binder, List<Bound> syntax, Expr body) {
        return bind(range, binder, bounds(syntax), syntax, body);
    }

    /** With bounds that {@link #bounds} has resolved. */
    Term.Binding bind(Range range, Term.Binder binder, List<Term.Bounds> bounds, List<Bound> syntax, Expr body) {
        int mark = context.scope.mark();
        boolean bodyIsFirst = binder == Term.Binder.MAP || syntax.isEmpty();
        context.clashes.defineAll(names(bounds), bodyIsFirst ? range.start() : syntax.getLast().range().end());
        Term term = context.expressions.resolve(body);
        context.scope.release(mark, binder == Term.Binder.MAP ? body.range().end() : range.end());
        return new Term.Binding(range, binder, bounds, term);
    }

    /** Resolves the sets, in which none of the names is in scope. */
    List<Term.Bounds> bounds(List<Bound> syntax) {
        List<Term.Bounds> bounds = new ArrayList<>();
        for (Bound bound : syntax) {
            List<Symbol.Bound> names = new ArrayList<>();
            for (Name name : bound.names()) {
                names.add(new BoundSymbol(name));
            }
            Expr set = bound.set();
            bounds.add(new Term.Bounds(List.copyOf(names), bound.isTuple(),
                    set == null ? null : context.expressions.resolve(set)));
        }
        return List.copyOf(bounds);
    }

    static List<Symbol> names(List<Term.Bounds> bounds) {
        List<Symbol> names = new ArrayList<>();
        for (Term.Bounds group : bounds) {
            names.addAll(group.names());
        }
        return names;
    }

    Term lambda(Expr.Lambda lambda) {
        List<Symbol.Parameter> parameters = new ArrayList<>();
        for (Name name : lambda.parameters()) {
            parameters.add(new ParameterSymbol(name, 0));
        }
        int mark = context.scope.mark();
        context.clashes.defineAll(parameters, lambda.range().start());
        Term body = context.expressions.resolve(lambda.body());
        context.scope.release(mark, lambda.range().end());
        return new Term.Lambda(lambda.range(), List.copyOf(parameters), body);
    }

    /** {@code NEW x \in S} declares {@code x} and assumes {@code x \in S}, with the range of the whole clause. */
    Term sequent(Expr.Sequent sequent) {
        int mark = context.scope.mark();
        int declarationsBefore = nestedDeclarations;
        sequentDepth++;
        List<Symbol> declared = new ArrayList<>();
        List<Term> assumptions = new ArrayList<>();
        for (Hypothesis hypothesis : sequent.hypotheses()) {
            if (hypothesis instanceof Hypothesis.New fresh) {
                declared.add(declare(fresh, assumptions));
                nestedDeclarations += sequentDepth > 1 ? 1 : 0;
            } else {
                assumptions.add(context.expressions.resolve((Expr) hypothesis));
            }
        }
        Term goal = context.expressions.resolve(sequent.goal());
        sequentDepth--;
        nestedDeclarations = declarationsBefore;
        context.scope.release(mark, sequent.range().end());
        return new Term.Sequent(sequent.range(), List.copyOf(declared), List.copyOf(assumptions), goal);
    }

    /** Whether a NEW of an inner ASSUME ... PROVE is in scope. */
    boolean isUnderNestedNew() {
        return nestedDeclarations > 0;
    }

    private Symbol declare(Hypothesis.New fresh, List<Term> assumptions) {
        Name name = fresh.declaration().name();
        Level level = switch (fresh.kind()) {
            case CONSTANT -> Level.CONSTANT;
            case VARIABLE, STATE -> Level.STATE;
            case ACTION -> Level.ACTION;
            case TEMPORAL -> Level.TEMPORAL;
        };
        Symbol symbol = fresh.kind() == Hypothesis.Kind.VARIABLE
                ? new DeclaredSymbol.Variable(name.text(), Origin.of(name), true)
                : new DeclaredSymbol.Constant(name.text(), Origin.of(name), fresh.declaration().arity(), level, true);
        Expr set = fresh.set();
        if (set != null) {
            Term element = symbol.arity() == 0 ? new Term.Apply(name.range(), symbol, List.of())
                    : context.report(Problem.EXPRESSION_EXPECTED, name.range(), "an operator cannot be in a set");
            assumptions.add(new Term.Primitive(fresh.range(), Builtin.IN,
                    List.of(element, context.expressions.resolve(set))));
        }
        context.clashes.declare(symbol, false, fresh.range().end());
        return symbol;
    }
}
