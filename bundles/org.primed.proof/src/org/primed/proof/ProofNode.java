package org.primed.proof;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.proof.internal.context.Place;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/**
 * A theorem or step that has a proof. {@code depth} is 0 for a theorem, 1 for the steps of its proof, and so on,
 * whatever their level numbers. {@code range} includes the proof.
 */
public record ProofNode(int depth, Range range, Proof proof) {
    /** All those of a module, in the order of the text. */
    public static List<ProofNode> of(Unit.Module module) {
        List<ProofNode> nodes = new ArrayList<>();
        for (Unit.Theorem theorem : Place.theorems(module)) {
            collect(0, theorem.range(), theorem.proof(), nodes);
        }
        return nodes;
    }

    /** Whether a theorem or step claims something, and has no proof or an OMITTED one. */
    public static boolean isUnproved(Node node) {
        return switch (node) {
            case Unit.Theorem theorem -> isMissing(theorem.proof());
            case Step step -> isMissing(step.proof()) && switch (step.body()) {
                case Step.Assert _, Step.Case _, Step.Pick _, Step.Qed _ -> true;
                default -> false;
            };
            default -> false;
        };
    }

    public boolean coversLine(int line) {
        return range.line() <= line && line <= range.endLine();
    }

    private static boolean isMissing(@Nullable Proof proof) {
        return proof == null || proof instanceof Proof.Omitted;
    }

    private static void collect(int depth, Range range, @Nullable Proof proof, List<ProofNode> nodes) {
        if (proof != null) {
            nodes.add(new ProofNode(depth, range, proof));
        }
        if (proof instanceof Proof.Steps steps) {
            steps.steps().forEach(step -> collect(depth + 1, step.range(), step.proof(), nodes));
        }
    }
}
