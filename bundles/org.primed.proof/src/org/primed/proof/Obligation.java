package org.primed.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.primed.language.Specification;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.context.Place;
import org.primed.proof.internal.context.Premise;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.UnwritableException;
import org.primed.proof.internal.text.Printer;
import org.primed.proof.internal.text.Sheet;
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

    /** The goal and the facts that its proof can use, as TLA+ with comments for headings. */
    public String description() {
        List<String> sections = new ArrayList<>();
        try {
            sections.add("\\* Goal of " + name() + "\n" + goal());
        } catch (NotApplicableException refusal) {
            sections.add("\\* " + refusal.getMessage());
        }
        Map<Boolean, List<Premise>> premises = context.premises().stream().collect(Collectors.partitioningBy(
                premise -> premise.step().isEmpty() || premise.isDeclaration()
                        || context.usage().uses(premise.step())));
        addSection("Usable as they are", premises.getOrDefault(true, List.of()), sections);
        addSection("Usable when cited", premises.getOrDefault(false, List.of()), sections);
        if (!context.usage().definitions().isEmpty()) {
            sections.add("\\* Usable definitions\n" + String.join(", ", context.usage().definitions()));
        }
        return String.join("\n\n", sections);
    }

    private static void addSection(String heading, List<Premise> premises, List<String> sections) {
        int width = premises.stream().mapToInt(premise -> premise.step().length()).max().orElse(0);
        Sheet sheet = new Sheet().add("\\* " + heading);
        for (Premise premise : premises) {
            String step = premise.step();
            sheet.newLine(0).add(width == 0 ? "" : step + " ".repeat(width + 2 - step.length())).add(premise.text());
        }
        if (!premises.isEmpty()) {
            sections.add(sheet.toString());
        }
    }

    Context context() {
        return context;
    }
}
