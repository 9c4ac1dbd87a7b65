package org.primed.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.context.Place;
import org.primed.proof.internal.decompose.Induction;
import org.primed.proof.internal.decompose.Invariance;
import org.primed.proof.internal.decompose.Moves;
import org.primed.proof.internal.decompose.ProofWriter;
import org.primed.proof.internal.decompose.Rows;
import org.primed.proof.internal.decompose.Sequent;
import org.primed.proof.internal.decompose.Splice;
import org.primed.proof.internal.formula.UnwritableException;

/** An obligation with the transformations chosen so far. Immutable: a choice gives a new one. */
public final class Decomposition {
    private final Context context;
    private final Sequent sequent;
    private final @Nullable Decomposition previous;

    private Decomposition(Context context, Sequent sequent, @Nullable Decomposition previous) {
        this.context = context;
        this.sequent = sequent;
        this.previous = previous;
    }

    public static Decomposition of(Obligation obligation) throws NotApplicableException {
        Context context = obligation.context();
        Place.requireNoErrors(context.specification());
        context.place().requireLeaf();
        Decomposition start = new Decomposition(context, Sequent.of(context), null);
        List<String> obstacles = new ArrayList<>();
        List<Row> rows = new Rows(context, start.sequent, obstacles::add).list(true);
        if (start.endings(obstacles::add).isEmpty() && rows.stream().allMatch(row -> row.rule() == null)) {
            throw new NotApplicableException(obstacles.isEmpty()
                    ? "Neither the goal nor any assumption has a form that can be split."
                    : "The parts of this obligation cannot be written here: " + obstacles.getFirst() + ".");
        }
        return start;
    }

    /** The given assumptions that can be split, the created ones, the cases, and last the goal. */
    public List<Row> rows(Options options) {
        return new Rows(context, sequent, _ -> { }).list(options.showsContext());
    }

    /** Applies the rule of one of {@link #rows}. */
    public Decomposition apply(Row row) {
        Rule rule = row.rule();
        if (rule == null) {
            throw new IllegalArgumentException("No rule applies to " + row.text());
        }
        return new Decomposition(context, new Moves(context).apply(sequent, row.kind(), row.index(), rule), this);
    }

    /** Null before the first transformation. */
    public @Nullable Decomposition previous() {
        return previous;
    }

    /** The ways in which the proof can be written now, likeliest first. */
    public List<Ending> endings() {
        return endings(_ -> { });
    }

    /** The steps of one of {@link #endings}, from the first column, with line feeds between their lines. */
    public String proof(Ending ending, Options options) {
        String steps = steps(ending, options);
        if (steps == null) {
            throw new IllegalArgumentException(ending + " does not apply");
        }
        return steps;
    }

    /** Puts {@link #proof} in the place of the obligation's present proof. */
    public TextEdit edit(Ending ending, Options options) {
        return Splice.of(context.place(), proof(ending, options));
    }

    private List<Ending> endings(Consumer<String> obstacles) {
        return Arrays.stream(Ending.values()).filter(ending -> canWrite(ending, obstacles)).toList();
    }

    private boolean canWrite(Ending ending, Consumer<String> obstacles) {
        try {
            return steps(ending, new Options(true, false, false)) != null && steps(ending, Options.DEFAULT) != null;
        } catch (UnwritableException problem) {
            obstacles.accept(problem.reason());
            return false;
        }
    }

    private @Nullable String steps(Ending ending, Options options) {
        ProofWriter writer = new ProofWriter(context, options, context.place().level() + 1, context.isTemporal());
        return switch (ending) {
            case CASES -> writer.cases(sequent);
            case CONJUNCTS -> writer.conjuncts(sequent);
            case SUFFICES -> writer.sufficesAlone(sequent);
            case INVARIANCE -> previous == null ? new Invariance(context, options).proof(sequent) : null;
            case INDUCTION -> previous == null ? writer.cases(new Induction(context).byActions(sequent)) : null;
        };
    }
}
