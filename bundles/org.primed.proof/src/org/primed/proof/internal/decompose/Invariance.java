package org.primed.proof.internal.decompose;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Level;
import org.primed.proof.Options;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.formula.Core;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.formula.Unfolder;
import org.primed.proof.internal.text.Printer;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/** Writes the usual proof of {@code Spec => []Inv}: it holds at first, and each step keeps it. */
public final class Invariance {
    private static final String TEMPORAL_PROVER = "PTL";
    private static final int MAX_CONJUNCTS = 200;

    private final Context context;
    private final Options options;
    private final Unfolder unfolder;
    private final Printer printer;
    private final List<Formula> initial = new ArrayList<>();
    private final List<Formula> steps = new ArrayList<>();
    private final List<String> opened = new ArrayList<>();
    private int conjunctsSeen;

    public Invariance(Context context, Options options) {
        this.context = context;
        this.options = options;
        this.unfolder = context.unfolder();
        this.printer = new Printer(context.meanings(), List.of());
    }

    /** Null where the goal has another form. */
    public @Nullable String proof(Sequent sequent) {
        Core goal = unfolder.unfold(sequent.goal());
        Core always = goal.operator() == Operator.IMPLIES ? unfolder.unfold(goal.operands().getLast()) : null;
        if (always == null || always.operator() != Operator.ALWAYS) {
            return null;
        }
        Formula invariant = always.operands().getFirst();
        opened.addAll(goal.cited());
        sort(goal.operands().getFirst());
        opened.addAll(always.cited());
        return initial.isEmpty() || steps.isEmpty() || !isStatePredicate(invariant) ? null : write(invariant);
    }

    /** Finds the initial predicate and the next-state relation. Fairness plays no part in invariance. */
    private void sort(Formula formula) {
        if (printer.level(formula) != Level.TEMPORAL) {
            initial.add(formula);
            return;
        }
        Core core = unfolder.unfold(formula);
        int found = initial.size() + steps.size();
        int mark = opened.size();
        if (core.operator() == Operator.AND && conjunctsSeen++ < MAX_CONJUNCTS) {
            core.operands().forEach(this::sort);
        } else if (core.operator() == Operator.ALWAYS && isAction(core.operands().getFirst())) {
            steps.add(core.operands().getFirst());
        }
        if (initial.size() + steps.size() > found) {
            opened.addAll(mark, core.cited());
        }
    }

    private boolean isAction(Formula formula) {
        return unfolder.unwrap(formula).syntax() instanceof Expr.Subscripted;
    }

    private boolean isStatePredicate(Formula formula) {
        return !isAction(formula) && printer.level(formula).compareTo(Level.STATE) <= 0;
    }

    private String write(Formula invariant) {
        int level = context.place().level() + 1;
        ProofWriter inner = new ProofWriter(context, options, level + 1, false);
        Formula kept = Formula.of(Operator.IMPLIES,
                Formula.joined(Operator.AND, Lists.joined(List.of(invariant), steps)),
                Formula.of(Operator.PRIME, invariant));
        StepList list = new StepList(level);
        list.numbered(printer.text(Formula.of(Operator.IMPLIES, Formula.joined(Operator.AND, initial), invariant)),
                inner.leaf(printer, ""));
        Sequent byActions = new Induction(context).byActions(new Sequent(List.of(), kept, null));
        list.numbered(printer.text(kept), Objects.requireNonNull(inner.cases(byActions)));
        Citation citation = list.all().definitions(opened);
        return list.finish(context.meanings().scope().lookup(TEMPORAL_PROVER) != null
                ? citation.fact(TEMPORAL_PROVER).text() : citation.text() + " (* and PTL, from module TLAPS *)");
    }
}
