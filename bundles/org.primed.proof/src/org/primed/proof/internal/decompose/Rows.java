package org.primed.proof.internal.decompose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primed.proof.Row;
import org.primed.proof.Rule;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.formula.Clause;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.formula.Splits;
import org.primed.proof.internal.formula.UnwritableException;
import org.primed.proof.internal.text.Printer;

/** Shows a sequent, and offers a rule only where all that it would create can be written. */
public final class Rows {
    private final Context context;
    private final Sequent sequent;
    private final Moves moves;
    private final Consumer<String> obstacles;

    /** {@code obstacles} is told why a rule is withheld. */
    public Rows(Context context, Sequent sequent, Consumer<String> obstacles) {
        this.obstacles = obstacles;
        this.context = context;
        this.sequent = sequent;
        this.moves = new Moves(context);
    }

    public List<Row> list(boolean showsContext) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < sequent.assumptions().size(); i++) {
            Sequent.Assumption assumption = sequent.assumptions().get(i);
            Rule rule = assumption.formula() instanceof Formula formula ? moves.forAssumption(sequent, formula) : null;
            if (assumption.isCreated() || rule != null
                    && (showsContext || assumption.origin() == Sequent.Origin.OWN)) {
                rows.add(row(assumption.isCreated() ? Row.Kind.CREATED : Row.Kind.GIVEN, i, assumption.step(),
                        List.of(assumption.clause()), rule));
            }
        }
        rows.removeIf(row -> row.kind() == Row.Kind.GIVEN && row.rule() == null);
        rows.sort(Comparator.comparing(Row::kind));
        for (int i = 0; i < sequent.leaves().size(); i++) {
            Splits.Branch leaf = sequent.leaves().get(i);
            rows.add(row(Row.Kind.CASE, i, "", Sequent.clauses(leaf), moves.forCase(leaf.formula())));
        }
        rows.add(row(Row.Kind.GOAL, 0, "", List.of(new Clause.Assume(sequent.goal())), moves.forGoal(sequent)));
        return rows;
    }

    private Row row(Row.Kind kind, int index, String step, List<Clause> clauses, @Nullable Rule rule) {
        Printer printer = new Printer(context.meanings(), Lists.joined(sequent.declared(), Clause.names(clauses)));
        try {
            String text = clauses.stream().map(printer::text).collect(Collectors.joining(",\n"));
            return new Row(kind, index, step, text, rule != null && canApply(kind, index, rule) ? rule : null);
        } catch (UnwritableException problem) {
            obstacles.accept(problem.reason());
            return new Row(kind, index, step, "(* cannot be written here: " + problem.reason() + " *)", null);
        }
    }

    private boolean canApply(Row.Kind kind, int index, Rule rule) {
        try {
            Sequent next = moves.apply(sequent, kind, index, rule);
            Printer printer = new Printer(context.meanings(), List.of());
            next.created().forEach(assumption -> printer.text(assumption.clause()));
            next.leaves().stream().filter(leaf -> sequent.leaves().stream().noneMatch(old -> old == leaf))
                    .forEach(leaf -> Sequent.clauses(leaf).forEach(printer::text));
            printer.text(next.goal());
            return true;
        } catch (UnwritableException problem) {
            obstacles.accept(problem.reason());
            return false;
        }
    }
}
