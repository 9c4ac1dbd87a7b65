package org.primed.checker.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.form.Nodes;
import org.primed.checker.internal.form.Op;
import org.primed.language.term.Builtin;
import org.primed.language.term.Term;

/**
 * Lowers {@code f[a]}. Where {@code f} is a function constructor, or a name for one, only its value at {@code a} is
 * computed: it may be recursive, or undefined elsewhere.
 */
final class ApplicationLowering {
    private final Lowering lowering;

    ApplicationLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    Expr lower(Term.Primitive term, Env env, Mode mode) {
        var applications = new ArrayList<Term>();
        var keys = new ArrayList<Expr>();
        Term function = term;
        for (; Terms.is(function, Builtin.APPLY); function = Terms.operand(function, 0)) {
            applications.addFirst(function);
            keys.addFirst(lowering.values.lower(Terms.operand(function, 1), env, mode));
        }
        int absorbed = Math.min(depthOf(function, env), keys.size());
        Expr result = absorbed == 0 ? lowering.values.lower(function, env, mode)
                : applied(function, keys.subList(0, absorbed), env, mode);
        for (int i = absorbed; i < keys.size(); i++) {
            result = Expr.of(applications.get(i).range(), Op.APPLY, result, keys.get(i));
        }
        return result;
    }

    /** The term applied to each key in turn. */
    Expr applied(Term term, List<Expr> keys, Env env, Mode mode) {
        if (keys.isEmpty()) {
            return lowering.values.counted(term, env, mode);
        }
        if (term instanceof Term.Binding binding && binding.binder() == Term.Binder.FUNCTION) {
            BinderLowering.Generators generators = lowering.binders.generators(binding, env, mode);
            return (Expr) bindArgument(binding, generators, keys.get(0),
                    applied(binding.body(), keys.subList(1, keys.size()), generators.env(), mode));
        }
        if (term instanceof Term.Apply apply && depthOf(term, env) > 0
                && lowering.names.meaningOf(apply.symbol(), env) instanceof Abbreviation callee) {
            return lowering.calls.call(apply, callee, keys, env, mode);
        }
        if (term instanceof Term.Let || term instanceof Term.Instantiated) {
            Unfolding.Opened opened = Objects.requireNonNull(lowering.unfolding.open(term, env, mode, false));
            return (Expr) opened.close(applied(opened.term(), keys, opened.env(), mode));
        }
        Expr result = lowering.values.lower(term, env, mode);
        for (Expr key : keys) {
            result = Expr.of(term.range(), Op.APPLY, result, key);
        }
        return result;
    }

    /** Binds a function constructor's names, for one key. */
    Node bindArgument(Term.Binding function, BinderLowering.Generators generators, Expr key, Node body) {
        BinderLowering.Generator argument = lowering.binders.argumentOf(function.range(), generators);
        return Nodes.let(argument.local(), Expr.of(key.range(), Op.REQUIRE_IN_DOMAIN, key, argument.set()),
                lowering.binders.destructure(argument, generators, body));
    }

    /** How many applications the term can absorb. */
    private int depthOf(Term term, Env env) {
        if (term instanceof Term.Binding binding) {
            return binding.binder() == Term.Binder.FUNCTION ? 1 + nestedConstructors(binding.body()) : 0;
        }
        if (term instanceof Term.Apply apply) {
            if (!(lowering.names.meaningOf(apply.symbol(), env) instanceof Abbreviation named)
                    || named.replacesVariableOf != null) {
                return 0;
            }
            if (lowering.uses.isRecursive(named)) {
                return named.definition != null && named.definition.isFunction() ? nestedConstructors(named.body) : 0;
            }
            // A constant function is tabulated once instead.
            return lowering.calls.isConstantDefinition(named) ? 0 : depthOf(named.body, named.env);
        }
        Unfolding.Opened opened = lowering.unfolding.open(term, env, null, false);
        return opened == null ? 0 : depthOf(opened.term(), opened.env());
    }

    private static int nestedConstructors(Term term) {
        return term instanceof Term.Binding binding && binding.binder() == Term.Binder.FUNCTION
                ? 1 + nestedConstructors(binding.body()) : 0;
    }
}
