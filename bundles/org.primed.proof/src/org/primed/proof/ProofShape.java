package org.primed.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primed.proof.internal.context.Place;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/** What an editor shows of a module's proofs. A proof is named by the line on which its claim ends. */
public final class ProofShape {
    private final List<Proved> proofs = new ArrayList<>();

    /** {@code depth} is 0 for a theorem, 1 for the steps of its proof, and so on, whatever their level numbers. */
    private record Proved(int depth, Range whole, int claimLine) { }

    public ProofShape(Unit.Module module) {
        Place.theorems(module).forEach(theorem -> collect(0, theorem, theorem.statement(), theorem.proof()));
    }

    /** Whether a step claims something, and has no proof or an OMITTED one. */
    public static boolean isUnproved(Step step) {
        return (step.proof() == null || step.proof() instanceof Proof.Omitted) && switch (step.body()) {
            case Step.Assert _, Step.Case _, Step.Pick _, Step.Qed _ -> true;
            default -> false;
        };
    }

    /** The proofs to fold so that so many levels of steps show. */
    public Set<Integer> belowLevel(int level) {
        return lines(proof -> proof.depth() >= level);
    }

    /** The proofs to fold so that the step on a line shows, with its own steps and the statements around it. */
    public Set<Integer> awayFrom(int line) {
        return lines(proof -> line < proof.whole().line() || proof.whole().endLine() < line);
    }

    private Set<Integer> lines(Predicate<Proved> isFolded) {
        return proofs.stream().filter(isFolded).map(Proved::claimLine).collect(Collectors.toSet());
    }

    private void collect(int depth, Node whole, Node claim, @Nullable Proof proof) {
        if (proof != null) {
            proofs.add(new Proved(depth, whole.range(), claim.range().endLine()));
        }
        if (proof instanceof Proof.Steps steps) {
            steps.steps().forEach(step -> collect(depth + 1, step, step.body(), step.proof()));
        }
    }
}
