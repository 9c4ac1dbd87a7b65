package org.primed.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

class ProofShapeTest {
    private final Unit.Module module = Script.load("""
            ---- MODULE M ----
            THEOREM TRUE
            <5>1. TRUE
            <5>2. TRUE
              OMITTED
            <5>3. TRUE
              <7>1. CASE TRUE
                OBVIOUS
              <7>2. QED
                BY <7>1
            <5>4. DEFINE d == 1
            <5>5. USE <5>1
            <5>6. QED
            ====
            """).root().syntax();

    @Test
    void aStepIsUnprovedWhenItClaimsSomethingWithoutAProof() {
        Proof.Steps proof = (Proof.Steps) ((Unit.Theorem) module.units().getFirst()).proof();
        assertEquals(List.of("<5>1", "<5>2", "<5>6"),
                proof.steps().stream().filter(ProofShape::isUnproved).map(Step::name).toList());
    }

    @Test
    void levelsAreCountedFromTheTheorem() {
        assertEquals(Set.of(2, 4, 6, 7, 9), new ProofShape(module).belowLevel(0));
        assertEquals(Set.of(4, 6, 7, 9), new ProofShape(module).belowLevel(1));
        assertEquals(Set.of(7, 9), new ProofShape(module).belowLevel(2));
    }

    @Test
    void focusLeavesOnlyTheProofsAroundALine() {
        assertEquals(Set.of(4, 9), new ProofShape(module).awayFrom(7));
        assertEquals(Set.of(4, 7, 9), new ProofShape(module).awayFrom(6));
    }
}
