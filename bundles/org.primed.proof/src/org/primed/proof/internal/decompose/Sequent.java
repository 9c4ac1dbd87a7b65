package org.primed.proof.internal.decompose;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.proof.NotApplicableException;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.context.Premise;
import org.primed.proof.internal.formula.Clause;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.formula.Splits;

/** An obligation part way through a decomposition. The assumptions are in the order in which they are written. */
public record Sequent(List<Assumption> assumptions, Formula goal, @Nullable Cases cases) {
    enum Origin { CONTEXT, OWN, CREATED }

    /** {@code step} is where it came from, and may be empty; {@code opened} are the definitions on the way. */
    record Assumption(Clause clause, Origin origin, String step, List<String> opened) {
        boolean isCreated() {
            return origin == Origin.CREATED;
        }

        @Nullable Formula formula() {
            return clause instanceof Clause.Assume(Formula formula) ? formula : null;
        }
    }

    /** The leaves of a split assumption, depth first, and the definitions that were opened to reach them. */
    record Cases(Assumption disjunction, List<String> opened, List<Splits.Branch> leaves) { }

    public static Sequent of(Context context) throws NotApplicableException {
        List<Assumption> assumptions = new ArrayList<>();
        for (int i = 0; i < context.premises().size(); i++) {
            Premise premise = context.premises().get(i);
            if (!premise.isDeclaration() && premise.formula() instanceof Formula formula) {
                assumptions.add(new Assumption(new Clause.Assume(formula),
                        context.isOwn(i) ? Origin.OWN : Origin.CONTEXT, premise.step(), List.of()));
            }
        }
        return new Sequent(assumptions, context.goal(), null);
    }

    List<Assumption> created() {
        return assumptions.stream().filter(Assumption::isCreated).toList();
    }

    /** The NEW names outside the cases. */
    List<String> declared() {
        return Clause.names(assumptions.stream().map(Assumption::clause).toList());
    }

    /** The NEW names in scope in a case. */
    List<String> declared(Splits.Branch leaf) {
        return Lists.joined(declared(), Clause.names(leaf.before()));
    }

    List<Splits.Branch> leaves() {
        return cases == null ? List.of() : cases.leaves();
    }

    static List<Clause> clauses(Splits.Branch branch) {
        return Lists.joined(branch.before(), List.of(new Clause.Assume(branch.formula())));
    }
}
