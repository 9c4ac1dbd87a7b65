package org.primed.proof.internal.decompose;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Level;
import org.primed.proof.Options;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.formula.Clause;
import org.primed.proof.internal.formula.Core;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.formula.Splits;
import org.primed.proof.internal.text.Printer;
import org.primed.proof.internal.text.Sheet;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Proof;

/** Writes the steps that prove a sequent's obligation. A method gives null where its kind of proof does not apply. */
public final class ProofWriter {
    private final Context context;
    private final Options options;
    private final int level;
    private final boolean isTemporal;

    /** Under a temporal goal, TLA+ allows only a constant formula after CASE. */
    public ProofWriter(Context context, Options options, int level, boolean isTemporal) {
        this.context = context;
        this.options = options;
        this.level = level;
        this.isTemporal = isTemporal;
    }

    public @Nullable String sufficesAlone(Sequent sequent) {
        if (sequent.cases() != null || sequent.created().isEmpty()) {
            return null;
        }
        StepList steps = new StepList(level);
        suffices(steps, sequent, sequent.created());
        return steps.finish(leaf(printer(sequent.declared()), ""));
    }

    public @Nullable String conjuncts(Sequent sequent) {
        Core goal = context.unfolder().unfold(sequent.goal());
        List<Formula> conjuncts = Splits.conjunctsOfGoal(goal);
        if (sequent.cases() != null || conjuncts.isEmpty()) {
            return null;
        }
        StepList steps = new StepList(level);
        Printer printer = printer(sequent.declared());
        List<Sequent.Assumption> created = sequent.created();
        List<Sequent.Assumption> repeated = options.usesSuffices() ? List.of() : created;
        if (options.usesSuffices() && !created.isEmpty()) {
            suffices(steps, sequent, created);
        }
        for (Formula conjunct : conjuncts) {
            steps.numbered(StepList.assumeProve(texts(clauses(repeated), printer), printer.text(conjunct)),
                    leaf(printer, repeated.isEmpty() ? "" : steps.nextName()));
        }
        Citation citation = steps.all().definitions(goal.cited()).sources(repeated);
        created.forEach(assumption -> citation.fact(assumption.step()));
        return steps.finish(citation.text());
    }

    public @Nullable String cases(Sequent sequent) {
        Sequent.Cases cases = sequent.cases();
        if (cases == null) {
            return null;
        }
        StepList steps = new StepList(level);
        Sequent.Assumption disjunction = cases.disjunction();
        List<Sequent.Assumption> created = sequent.created();
        List<Sequent.Assumption> repeated = options.usesSuffices() ? List.of() : created;
        boolean hasSuffices = options.usesSuffices() && !created.isEmpty();
        boolean restatesDisjunction = hasSuffices && disjunction.isCreated();
        if (hasSuffices) {
            suffices(steps, sequent, restatesDisjunction ? Lists.joined(created, List.of(disjunction)) : created);
        }
        for (Splits.Branch leaf : cases.leaves()) {
            Printer printer = printer(sequent.declared(leaf));
            List<Clause> clauses = Lists.joined(clauses(repeated), Sequent.clauses(leaf));
            steps.numbered(caseStatement(clauses, sequent.goal(), printer), leaf(printer, steps.nextName()));
        }
        return steps.finish(steps.all().fact(disjunction.step()).sources(repeated)
                .definitions(restatesDisjunction ? List.of() : disjunction.opened())
                .definitions(cases.opened()).text());
    }

    /** The obligation's present proof, which may be none, citing a step first unless that is empty. */
    String leaf(Printer printer, String step) {
        return context.place().proof() instanceof Proof proof ? printer.leaf(proof, step) : "";
    }

    private String caseStatement(List<Clause> clauses, Formula goal, Printer printer) {
        List<String> texts = texts(clauses, printer);
        boolean fitsCase = clauses.stream().allMatch(clause -> clause instanceof Clause.Assume(Formula formula)
                && (!isTemporal || printer.level(formula) == Level.CONSTANT));
        if (!options.usesCase() || !fitsCase) {
            return StepList.assumeProve(texts, printer.text(goal));
        }
        String bullet = texts.size() == 1 ? "" : context.meanings().scope().spelling(Operator.AND) + " ";
        return new Sheet().add("CASE ")
                .stack(texts.stream().map(text -> new Sheet().add(bullet).add(text).toString()).toList(), "")
                .toString();
    }

    private void suffices(StepList steps, Sequent sequent, List<Sequent.Assumption> assumptions) {
        Printer printer = printer(sequent.declared());
        steps.suffices(StepList.assumeProve(texts(clauses(assumptions), printer), printer.text(sequent.goal())),
                new Citation().sources(assumptions).text());
    }

    private Printer printer(List<String> declared) {
        return new Printer(context.meanings(), declared);
    }

    private static List<Clause> clauses(List<Sequent.Assumption> assumptions) {
        return assumptions.stream().map(Sequent.Assumption::clause).toList();
    }

    private static List<String> texts(List<Clause> clauses, Printer printer) {
        return clauses.stream().map(printer::text).toList();
    }
}
