package org.primed.pluscal.internal.emit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primed.pluscal.Fairness;
import org.primed.pluscal.TranslatorOptions;
import org.primed.pluscal.internal.layout.Doc;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Unit;

/** Writes the fairness conjuncts of Spec. */
final class FairnessConditions {
    private final Context context;
    private final Fairness option;

    FairnessConditions(Context context, TranslatorOptions options) {
        this.context = context;
        this.option = options.fairness() == Fairness.AS_WRITTEN && options.termination() ? Fairness.WEAK
                : options.fairness();
    }

    List<Doc> conjuncts() {
        List<Doc> conjuncts = new ArrayList<>();
        Algorithm algorithm = context.algorithm();
        if (option == Fairness.NONE && (algorithm.hasProcesses() || !algorithm.fair())) {
            return conjuncts;
        }
        if (option == Fairness.WEAK_NEXT || algorithm.fair()
                || !algorithm.hasProcesses() && option != Fairness.AS_WRITTEN) {
            conjuncts.add(Doc.word("WF_vars(Next)"));
        }
        for (Unit unit : algorithm.threads()) {
            if (unit.kind() instanceof Unit.Process process && strength(process) != Unit.Strength.UNFAIR) {
                conjuncts.add(process(unit, process).from(unit.name().range()));
            }
        }
        return conjuncts;
    }

    private Unit.Strength strength(Unit.Process process) {
        if (process.fairness() != Unit.Strength.UNFAIR) {
            return process.fairness();
        }
        return option == Fairness.WEAK ? Unit.Strength.WEAK
                : option == Fairness.STRONG ? Unit.Strength.STRONG : Unit.Strength.UNFAIR;
    }

    private Doc process(Unit unit, Unit.Process process) {
        Doc identity = context.global().write(process.identity());
        Doc self = process.set() ? Doc.word(Expressions.SELF) : identity;
        List<Doc> conditions = new ArrayList<>();
        withCallees(unit).forEach(reached -> addConditions(reached, strength(process), self, conditions));
        Doc all = Doc.conjunction(conditions);
        return process.set() ? Doc.row(identity.between("\\A self \\in ", " : "), all) : all;
    }

    /** A process, then the procedures that it can reach. */
    private List<Unit> withCallees(Unit process) {
        List<Unit> reached = new ArrayList<>(List.of(process));
        Set<String> called = new HashSet<>();
        for (int i = 0; i < reached.size(); i++) {
            for (Stmt statement : Stmt.flatten(reached.get(i).body())) {
                if (statement instanceof Stmt.Call call && called.add(call.procedure().text())) {
                    reached.add(context.algorithm().procedure(call.procedure()));
                }
            }
        }
        return reached;
    }

    private void addConditions(Unit unit, Unit.Strength strength, Doc self, List<Doc> conditions) {
        Doc action = applied(unit, context.names().unit(unit), self);
        List<String> exempt = labels(unit, Stmt.Modifier.MINUS).stream().map(label -> '"' + label + '"').toList();
        if (!exempt.isEmpty()) {
            Doc test = exempt.size() == 1 ? Doc.word("# " + exempt.getFirst())
                    : Doc.list(exempt).between("\\notin {", "}");
            action = Doc.row(self.between("(pc[", "] "), test, action.after(") /\\ "));
        }
        conditions.add(action.between(strength == Unit.Strength.STRONG ? "SF_vars(" : "WF_vars(", ")"));
        if (strength == Unit.Strength.WEAK) {
            for (String label : labels(unit, Stmt.Modifier.PLUS)) {
                conditions.add(applied(unit, label, self).between("SF_vars(", ")"));
            }
        }
    }

    private Doc applied(Unit unit, String action, Doc self) {
        return context.takesSelf(unit) ? self.between(action + "(", ")") : Doc.word(action);
    }

    private List<String> labels(Unit unit, Stmt.Modifier modifier) {
        return unit.labels().stream().filter(label -> label.modifier() == modifier)
                .map(label -> context.names().label(unit, label.name())).toList();
    }
}
