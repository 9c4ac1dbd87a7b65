package org.primed.proof.internal.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.tree.Bound;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Operator;

/** The rules of logic: what each form of formula is split into. */
public final class Splits {
    /** A case of a disjunction: a formula, with the conditions under which an IF or a CASE chooses it. */
    public record Branch(List<Clause> before, Formula formula) { }

    private Splits() {
    }

    /** Formulas that together imply a goal. Empty if it has no such form. */
    public static List<Formula> conjunctsOfGoal(Core core) {
        if (core.operator() == Operator.AND) {
            return core.operands();
        }
        if (core.operator() == Operator.EQUIVALENT) {
            List<Formula> sides = core.operands();
            return List.of(Formula.joined(Operator.IMPLIES, sides), Formula.joined(Operator.IMPLIES, sides.reversed()));
        }
        List<Formula> conjuncts = new ArrayList<>();
        for (Arm arm : arms(core)) {
            Formula value = arm.value();
            conjuncts.add(value == null ? arm.negatedGuard() : Formula.of(Operator.IMPLIES, arm.guard(), value));
        }
        return conjuncts;
    }

    /** Cases of which an assumption implies one. Empty if it has no such form. */
    public static List<Branch> cases(Core core) {
        if (core.operator() == Operator.OR) {
            return core.operands().stream().map(Splits::plain).toList();
        }
        if (core.syntax() instanceof Expr.Subscripted step && !step.isAngle()) {
            return List.of(plain(core.part(step.action())),
                    plain(Formula.of(Operator.UNCHANGED, core.part(step.subscript()))));
        }
        if (core.operator() == Operator.EQUIVALENT) {
            List<Formula> sides = core.operands();
            return List.of(guarded(sides.getFirst(), sides.getLast()),
                    guarded(not(sides.getFirst()), not(sides.getLast())));
        }
        List<Branch> branches = new ArrayList<>();
        for (Arm arm : arms(core)) {
            Formula value = arm.value();
            branches.add(value == null ? plain(arm.guard()) : guarded(arm.guard(), value));
        }
        return branches;
    }

    public static boolean isQuantified(Core core, Expr.Quantifier quantifier) {
        return core.syntax() instanceof Expr.Quantified e && e.quantifier() == quantifier;
    }

    /** The declarations of a quantifier, under names that are not {@code taken}, and its body. */
    public static Branch bind(Core core, Unfolder unfolder, Collection<String> taken) {
        Expr.Quantified quantified = (Expr.Quantified) Objects.requireNonNull(core.syntax());
        Scope scope = unfolder.meanings().scope();
        Set<String> used = new HashSet<>(taken);
        List<Clause> clauses = new ArrayList<>();
        Env env = core.env();
        for (Bound bound : quantified.bounds()) {
            List<String> names = new ArrayList<>();
            for (Name name : bound.names()) {
                names.add(FreshNames.first(name.text(), other -> used.contains(other) || scope.isTaken(other)));
                used.add(names.getLast());
            }
            Expr set = bound.set();
            clauses.addAll(declare(names, bound.isTuple(), set == null ? null : core.part(set), unfolder));
            env = env.with(scope.index().symbols(bound.names()), words(names));
        }
        return new Branch(clauses, core.part(quantified.body(), env));
    }

    private static List<Clause> declare(List<String> names, boolean isTuple, @Nullable Formula set, Unfolder unfolder) {
        if (!isTuple || set == null) {
            return names.stream().<Clause>map(name -> new Clause.Declare(name, set)).toList();
        }
        Core product = unfolder.unwrap(set);
        List<Formula> factors = product.operands();
        if (product.operator() == Operator.PRODUCT && factors.size() == names.size()) {
            return IntStream.range(0, names.size())
                    .<Clause>mapToObj(i -> new Clause.Declare(names.get(i), factors.get(i))).toList();
        }
        return Lists.joined(declare(names, false, null, unfolder),
                List.of(new Clause.Assume(Formula.of(Operator.IN, new Formula.Tuple(words(names)), set))));
    }

    /** The last arm has no value where a CASE has no OTHER. */
    private record Arm(Formula guard, Formula negatedGuard, @Nullable Formula value) { }

    private static List<Arm> arms(Core core) {
        List<Expr.Arm> written;
        Expr other;
        if (core.syntax() instanceof Expr.If e) {
            written = List.of(new Expr.Arm(e.range(), e.condition(), e.then()));
            other = e.otherwise();
        } else if (core.syntax() instanceof Expr.Case e) {
            written = e.arms();
            other = e.other();
        } else {
            return List.of();
        }
        List<Arm> arms = new ArrayList<>();
        for (Expr.Arm arm : written) {
            arms.add(new Arm(core.part(arm.guard()), not(core.part(arm.guard())), core.part(arm.value())));
        }
        Formula some = Formula.joined(Operator.OR, arms.stream().map(Arm::guard).toList());
        arms.add(new Arm(not(some), some, other == null ? null : core.part(other)));
        return arms;
    }

    private static List<Formula> words(List<String> names) {
        return names.stream().<Formula>map(Formula.Word::new).toList();
    }

    private static Formula not(Formula formula) {
        return Formula.of(Operator.NOT, formula);
    }

    private static Branch plain(Formula formula) {
        return new Branch(List.of(), formula);
    }

    private static Branch guarded(Formula guard, Formula formula) {
        return new Branch(List.of(new Clause.Assume(guard)), formula);
    }
}
