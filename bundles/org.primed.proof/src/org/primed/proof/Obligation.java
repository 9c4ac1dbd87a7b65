package org.primed.proof;

import java.util.List;
import org.primed.language.Specification;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.context.Place;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.UnwritableException;
import org.primed.proof.internal.text.Printer;
import org.primed.syntax.Range;

/** What has to be proved at a theorem or a step, and from what. */
public final class Obligation {
    private final Context context;

    private Obligation(Context context) {
        this.context = context;
    }

    /** That of the innermost theorem or step on the line of an offset in the root's text, which may have errors. */
    public static Obligation at(Specification specification, int offset) throws NotApplicableException {
        return new Obligation(new Context(specification, Place.at(specification, offset)));
    }

    /** Such as {@code <2>3} or {@code THEOREM Safety}. */
    public String name() {
        return context.place().name();
    }

    /** The theorem or step without its proof. */
    public Range range() {
        return context.place().statement();
    }

    /** Throws for a step that has no goal, or whose goal is not known. */
    public String goal() throws NotApplicableException {
        Formula goal = context.goal();
        try {
            return new Printer(context.meanings(), List.of()).text(goal);
        } catch (UnwritableException problem) {
            throw new NotApplicableException("The goal cannot be written at this step: " + problem.reason() + ".");
        }
    }

    /** In the order of the text. */
    public List<Fact> facts() {
        return context.premises().stream().map(premise -> new Fact(premise.step(), premise.text(),
                premise.step().isEmpty() || premise.isDeclaration() || context.usage().uses(premise.step()),
                premise.range())).toList();
    }

    /** The names of the definitions that USE and DEFINE steps have made usable. */
    public List<String> definitions() {
        return context.usage().definitions();
    }

    Context context() {
        return context;
    }
}
