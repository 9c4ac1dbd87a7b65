package org.primed.checker.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.primed.checker.internal.form.Bits;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Step;
import org.primed.syntax.Range;

/** Builds steps. One that assigns nothing becomes a plain test, which is evaluated once and stops early. */
final class Steps {
    private Steps() {
    }

    static Step test(Expr condition) {
        return new Step.Test(condition.range(), condition);
    }

    static Step junction(Range range, boolean all, List<Step> parts) {
        var flat = new ArrayList<Step>();
        var conditions = new ArrayList<Expr>();
        for (Step part : parts) {
            if (all && part instanceof Step.All inner) {
                flat.addAll(inner.steps());
            } else {
                flat.add(part);
            }
            if (part instanceof Step.Test test) {
                conditions.add(test.condition());
            }
        }
        if (flat.size() == 1) {
            return flat.get(0);
        }
        if (conditions.size() == parts.size()) {
            return test(new Expr.Junction(range, all, conditions));
        }
        return all ? new Step.All(range, flat) : new Step.Any(range, flat);
    }

    static Step branch(Range range, Expr condition, Step then, Step otherwise) {
        if (then instanceof Step.Test a && otherwise instanceof Step.Test b) {
            return test(new Expr.If(range, condition, a.condition(), b.condition()));
        }
        return new Step.Branch(range, condition, then, otherwise);
    }

    static Step quantified(Range range, boolean all, Local local, Expr set, Step body) {
        if (body instanceof Step.Test test) {
            return test(new Expr.Loop(range, all ? Expr.Looping.FOR_ALL : Expr.Looping.EXISTS, local, set,
                    test.condition()));
        }
        return all ? new Step.ForAll(range, local, set, body) : new Step.Exists(range, local, set, body);
    }

    /** The variables that every solution of a step has assigned. */
    static Bits surelyAssigned(Step step) {
        return switch (step) {
            case Step.Assign assign -> Bits.of(assign.variable());
            case Step.Pick pick -> Bits.of(pick.variable());
            case Step.All all -> {
                Bits assigned = Bits.NONE;
                for (Step part : all.steps()) {
                    assigned = assigned.or(surelyAssigned(part));
                }
                yield assigned;
            }
            case Step.Any any -> inEvery(any.steps());
            case Step.Branch branch -> inEvery(List.of(branch.then(), branch.otherwise()));
            case Step.Bind bind -> surelyAssigned(bind.body());
            case Step.Exists exists -> surelyAssigned(exists.body());
            case Step.Named named -> surelyAssigned(named.body());
            case Step.Test _, Step.ForAll _, Step.Compose _, Step.Invoke _ -> Bits.NONE;
        };
    }

    private static Bits inEvery(List<Step> alternatives) {
        Bits common = null;
        for (Step alternative : alternatives) {
            if (!(alternative instanceof Step.Test test && test.condition() instanceof Expr.Fail)) {
                common = common == null ? surelyAssigned(alternative) : common.and(surelyAssigned(alternative));
            }
        }
        return common == null ? Bits.NONE : common;
    }
}
