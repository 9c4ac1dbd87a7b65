package org.primed.proof.internal.decompose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primed.proof.Row;
import org.primed.proof.Rule;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.formula.Clause;
import org.primed.proof.internal.formula.Core;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.formula.Splits;
import org.primed.proof.internal.formula.Unfolder;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/** Which rule applies to a part of a sequent, and what it makes of it. */
public final class Moves {
    /** Bounds the search below a conjunction, which definitions that repeat each other could make exponential. */
    private static final int MAX_CONJUNCTS_SEARCHED = 2000;

    private final Unfolder unfolder;

    public Moves(Context context) {
        this.unfolder = context.unfolder();
    }

    public Sequent apply(Sequent sequent, Row.Kind kind, int index, Rule rule) {
        return switch (kind) {
            case GOAL -> splitGoal(sequent, rule);
            case CASE -> splitCase(sequent, index, rule);
            case GIVEN, CREATED -> splitAssumption(sequent, index, rule);
        };
    }

    @Nullable Rule forGoal(Sequent sequent) {
        Core core = unfolder.unfold(sequent.goal());
        if (core.operator() == Operator.IMPLIES) {
            return Rule.IMPLICATION;
        }
        return sequent.cases() == null && Splits.isQuantified(core, Expr.Quantifier.FOR_ALL) ? Rule.FOR_ALL : null;
    }

    @Nullable Rule forAssumption(Sequent sequent, Formula formula) {
        Core core = unfolder.unfold(formula);
        Rule rule = forCase(core);
        if (sequent.cases() != null) {
            return rule == Rule.EXISTS ? rule : null;
        }
        return rule == null && leadsToSplit(core) ? Rule.CONJUNCTION : rule;
    }

    @Nullable Rule forCase(Formula formula) {
        return forCase(unfolder.unfold(formula));
    }

    private static @Nullable Rule forCase(Core core) {
        if (Splits.isQuantified(core, Expr.Quantifier.EXISTS)) {
            return Rule.EXISTS;
        }
        return Splits.cases(core).isEmpty() ? null : Rule.DISJUNCTION;
    }

    private boolean leadsToSplit(Core conjunction) {
        Deque<Core> waiting = new ArrayDeque<>(List.of(conjunction));
        for (int seen = 0; !waiting.isEmpty() && seen < MAX_CONJUNCTS_SEARCHED; seen++) {
            Core core = waiting.removeFirst();
            if (core.operator() == Operator.AND) {
                core.operands().forEach(conjunct -> waiting.add(unfolder.unfold(conjunct)));
            } else if (forCase(core) != null) {
                return true;
            }
        }
        return false;
    }

    private Sequent splitGoal(Sequent sequent, Rule rule) {
        Core core = unfolder.unfold(sequent.goal());
        Splits.Branch parts = rule == Rule.FOR_ALL ? Splits.bind(core, unfolder, sequent.declared())
                : new Splits.Branch(List.of(new Clause.Assume(core.operands().getFirst())), core.operands().getLast());
        List<Sequent.Assumption> created = assumptions(parts.before(), Sequent.Origin.CREATED, "", core.cited());
        return new Sequent(Lists.joined(sequent.assumptions(), created), parts.formula(), sequent.cases());
    }

    private Sequent splitAssumption(Sequent sequent, int index, Rule rule) {
        Sequent.Assumption whole = sequent.assumptions().get(index);
        Core core = unfolder.unfold(Objects.requireNonNull(whole.formula()));
        if (rule == Rule.DISJUNCTION) {
            return new Sequent(Lists.spliced(sequent.assumptions(), index, List.of()), sequent.goal(),
                    new Sequent.Cases(whole, core.cited(), Splits.cases(core)));
        }
        List<String> taken = new ArrayList<>(sequent.declared());
        sequent.leaves().forEach(leaf -> taken.addAll(Clause.names(leaf.before())));
        List<Clause> clauses = rule == Rule.EXISTS ? Sequent.clauses(Splits.bind(core, unfolder, taken))
                : core.operands().stream().<Clause>map(Clause.Assume::new).toList();
        List<Sequent.Assumption> parts = assumptions(clauses,
                rule == Rule.EXISTS ? Sequent.Origin.CREATED : whole.origin(), whole.step(),
                Lists.joined(whole.opened(), core.cited()));
        return new Sequent(Lists.spliced(sequent.assumptions(), index, parts), sequent.goal(), sequent.cases());
    }

    private Sequent splitCase(Sequent sequent, int index, Rule rule) {
        Sequent.Cases cases = Objects.requireNonNull(sequent.cases());
        Splits.Branch leaf = cases.leaves().get(index);
        Core core = unfolder.unfold(leaf.formula());
        List<Splits.Branch> parts = rule == Rule.EXISTS ? List.of(Splits.bind(core, unfolder, sequent.declared(leaf)))
                : Splits.cases(core);
        List<Splits.Branch> leaves = parts.stream()
                .map(part -> new Splits.Branch(Lists.joined(leaf.before(), part.before()), part.formula())).toList();
        return new Sequent(sequent.assumptions(), sequent.goal(), new Sequent.Cases(cases.disjunction(),
                Lists.joined(cases.opened(), core.cited()), Lists.spliced(cases.leaves(), index, leaves)));
    }

    private static List<Sequent.Assumption> assumptions(List<Clause> clauses, Sequent.Origin origin, String step,
            List<String> opened) {
        return clauses.stream().map(clause -> new Sequent.Assumption(clause, origin, step, opened)).toList();
    }
}
