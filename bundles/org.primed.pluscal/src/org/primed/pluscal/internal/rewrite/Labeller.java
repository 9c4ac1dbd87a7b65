package org.primed.pluscal.internal.rewrite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Unit;
import org.primed.syntax.Range;

/** Applies the labelling rules: adds the labels that they require, and records why. */
public final class Labeller {
    /** A label that the text lacks. {@code reason} is the rule, as a sentence. */
    public record Added(Stmt.Label label, String reason) {
    }

    private final String root;
    private final boolean automatic;
    private final Set<String> taken = new HashSet<>();
    private final List<Added> added = new ArrayList<>();
    private int number;

    /** {@code automatic} says that the added labels will be used, not just reported as missing. */
    public Labeller(String root, boolean automatic) {
        this.root = root;
        this.automatic = automatic;
    }

    public Algorithm label(Algorithm algorithm) {
        algorithm.units().forEach(unit -> unit.labels().forEach(label -> taken.add(label.name())));
        return algorithm.mapUnits(unit -> unit.withBody(
                label(unit.body(), unit, "The first statement of a body starts a step.", new HashSet<>(), false)));
    }

    public List<Added> added() {
        return added;
    }

    /** {@code assigned} holds the variables that the current step has assigned, and is updated. */
    private List<Stmt> label(List<Stmt> block, Unit unit, @Nullable String firstReason, Set<String> assigned,
            boolean inWith) {
        List<Stmt> result = new ArrayList<>();
        Set<String> assignedOnEntry = Set.copyOf(assigned);
        String pending = firstReason;
        for (Stmt statement : block) {
            if (statement instanceof Stmt.Label) {
                if (inWith) {
                    throw new Refusal("pluscal-label", statement.range(), "A with statement cannot contain a label.");
                }
                assigned.clear();
                result.add(statement);
                continue;
            }
            boolean labelled = !result.isEmpty() && result.getLast() instanceof Stmt.Label;
            if (automatic && statement instanceof Stmt.With) {
                // The original translator counts these across labels. Its labels decide what the states are.
                assigned.addAll(assignedOnEntry);
            }
            String reason = pending != null ? pending : ownReason(statement, unit, assigned);
            if (reason != null) {
                assigned.clear();
                if (!labelled) {
                    result.add(add(statement, reason, inWith));
                }
            }
            Stmt done = labelInside(statement, unit, assigned, inWith);
            result.add(done);
            pending = done instanceof Stmt.While || !Steps.transfersControl(done) ? null
                    : done.blocks().isEmpty() ? "It follows a call, return or goto."
                    : "It follows a statement that contains a label, call, return or goto.";
        }
        return result;
    }

    private Stmt labelInside(Stmt statement, Unit unit, Set<String> assigned, boolean inWith) {
        Set<String> before = Set.copyOf(assigned);
        assigned.addAll(targets(statement, unit));
        return statement.mapBlocks(block -> {
            Set<String> inBlock = new HashSet<>(before);
            List<Stmt> labelled = label(block, unit, null, inBlock, inWith || statement instanceof Stmt.With);
            if (!(statement instanceof Stmt.While)) {
                assigned.addAll(inBlock);
            }
            return labelled;
        });
    }

    private static @Nullable String ownReason(Stmt statement, Unit unit, Set<String> assigned) {
        if (statement instanceof Stmt.While) {
            return "A while statement starts a step.";
        }
        // A label cannot go inside a with, so a second assignment there puts one before it.
        for (Stmt part : statement instanceof Stmt.With ? Stmt.flatten(List.of(statement)) : List.of(statement)) {
            for (String variable : targets(part, unit)) {
                if (assigned.contains(variable)) {
                    return "A step can assign to " + variable + " only once.";
                }
            }
        }
        return null;
    }

    private static List<String> targets(Stmt statement, Unit unit) {
        if (statement instanceof Stmt.Assign assign) {
            return assign.updates().stream().map(update -> update.variable().text()).toList();
        }
        boolean setsFrame = statement instanceof Stmt.Return || statement instanceof Stmt.Call call
                && (call.sequel() instanceof Stmt.Return || call.procedure().is(unit.name().text()));
        return setsFrame && unit.isProcedure() ? unit.locals().stream().map(local -> local.name().text()).toList()
                : List.of();
    }

    private Stmt.Label add(Stmt statement, String reason, boolean inWith) {
        if (inWith) {
            throw new Refusal("pluscal-label", statement.range(),
                    "This statement needs a label, but a with statement cannot contain one. " + reason);
        }
        String name;
        do {
            name = root + ++number;
        } while (taken.contains(name));
        Range range = statement.range();
        int lineEnd = range.source().lineStart(range.line()) + range.source().lineText(range.line()).length();
        Stmt.Label label = new Stmt.Label(name, Stmt.Modifier.NONE,
                new Range(range.source(), range.start(), Math.min(range.end(), lineEnd)));
        added.add(new Added(label, reason));
        return label;
    }
}
