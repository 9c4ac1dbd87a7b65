package org.primed.checker.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.form.Nodes;
import org.primed.checker.internal.form.Op;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;

/** Lowers quantifiers, CHOOSE, and the constructors of sets and functions. */
final class BinderLowering {
    private final Lowering lowering;

    BinderLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    /** One loop: a name, or a tuple of names in {@code components}, that ranges over a set. */
    record Generator(Local local, Expr set, List<Local> components) { }

    /** A binder's loops, outermost first, and the surroundings of its body. */
    record Generators(List<Generator> loops, Env env) { }

    Expr lower(Term.Binding term, Env env, Mode mode) {
        Range range = term.range();
        return switch (term.binder()) {
            case FOR_ALL -> nest(term, Expr.Looping.FOR_ALL, Expr.Looping.FOR_ALL, env, mode);
            case EXISTS -> nest(term, Expr.Looping.EXISTS, Expr.Looping.EXISTS, env, mode);
            case CHOOSE -> nest(term, Expr.Looping.CHOOSE, Expr.Looping.CHOOSE, env, mode);
            case FILTER -> nest(term, Expr.Looping.FILTER, Expr.Looping.FILTER, env, mode);
            case MAP -> nest(term, Expr.Looping.FLAT_MAP, Expr.Looping.MAP, env, mode);
            case FUNCTION -> function(term, env, mode);
            case TEMPORAL_EXISTS, TEMPORAL_FOR_ALL ->
                    new Expr.Fail(range, "The checker cannot evaluate \\EE or \\AA.");
        };
    }

    /** A function constructor whose body need not have a value where it is never applied. */
    Expr partialFunction(Term.Binding term, boolean recursive, Env env, Mode mode) {
        Expr.Loop loop = function(term, env, mode);
        return Expr.of(term.range(), recursive ? Op.LAZY_FUNCTION : Op.TABULATE, loop.set(),
                new Expr.Lambda(term.range(), List.of(loop.local()), loop.body()));
    }

    Generators generators(Term.Binding term, Env env, Mode mode) {
        var loops = new ArrayList<Generator>();
        Env inner = env;
        for (Term.Bounds bounds : term.bounds()) {
            var locals = new ArrayList<Local>();
            for (Symbol.Bound name : bounds.names()) {
                locals.add(lowering.analysis.newLocal(name.name()));
                inner = inner.bind(name, Meaning.Slot.bound(locals.getLast()));
            }
            for (Local local : bounds.isTuple() ? List.of(lowering.analysis.newLocal("tuple")) : locals) {
                Expr set = bounds.set() == null ? unbounded(term) : lowering.values.lower(bounds.set(), env, mode);
                loops.add(new Generator(local, set, bounds.isTuple() ? locals : List.of()));
            }
        }
        return new Generators(loops, inner);
    }

    /** A function constructor's loops as one, over the product of their sets. */
    Generator argumentOf(Range range, Generators generators) {
        List<Generator> loops = generators.loops();
        if (loops.size() == 1) {
            return new Generator(loops.get(0).local(), loops.get(0).set(), List.of());
        }
        var sets = new ArrayList<Expr>();
        var locals = new ArrayList<Local>();
        for (Generator loop : loops) {
            sets.add(loop.set());
            locals.add(loop.local());
        }
        return new Generator(lowering.analysis.newLocal("arguments"),
                lowering.values.tuple(range, Expr.Gathering.PRODUCT, sets), locals);
    }

    /** Binds the names of a function constructor, given its argument. */
    Node destructure(Generator argument, Generators generators, Node body) {
        Node result = body;
        for (Generator loop : generators.loops()) {
            result = destructure(loop, result);
        }
        return destructure(argument, result);
    }

    /** Binds the names of a tuple binder. */
    Node destructure(Generator loop, Node body) {
        Range range = loop.set().range();
        int length = loop.components().size();
        Node result = body;
        for (int i = 0; i < length; i++) {
            result = Nodes.let(loop.components().get(i), Expr.of(range, Op.COMPONENT,
                    new Expr.Read(range, loop.local(), true), lowering.values.integer(range, i),
                    lowering.values.integer(range, length)), result);
        }
        return result;
    }

    private Expr nest(Term.Binding term, Expr.Looping outer, Expr.Looping innermost, Env env, Mode mode) {
        Generators generators = generators(term, env, mode);
        Expr result = lowering.values.counted(term.body(), generators.env(), mode);
        Expr.Looping kind = innermost;
        for (Generator loop : generators.loops().reversed()) {
            result = new Expr.Loop(term.range(), kind, loop.local(), loop.set(), (Expr) destructure(loop, result));
            kind = outer;
        }
        return result;
    }

    private Expr.Loop function(Term.Binding term, Env env, Mode mode) {
        Generators generators = generators(term, env, mode);
        Generator argument = argumentOf(term.range(), generators);
        Expr body = lowering.values.counted(term.body(), generators.env(), mode);
        return new Expr.Loop(term.range(), Expr.Looping.FUNCTION, argument.local(), argument.set(),
                (Expr) destructure(argument, generators, body));
    }

    private static Expr unbounded(Term.Binding term) {
        return new Expr.Fail(term.range(), term.binder() == Term.Binder.CHOOSE
                ? "Cannot evaluate a CHOOSE without a set. Write CHOOSE x \\in S, or make its definition a model value."
                : "Cannot evaluate a quantifier without a set. Give it one, as in x \\in S.");
    }
}
