package org.primed.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

class CasesTest {
    @TestFactory
    List<DynamicTest> eachInputGivesWhatIsExpected() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(CaseFile.FOLDER)) {
            for (Path path : files.sorted().toList()) {
                CaseFile file = CaseFile.read(path);
                for (CaseFile.Case example : file.cases()) {
                    tests.add(DynamicTest.dynamicTest(path.getFileName() + ": " + example.title(),
                            () -> assertEquals(example.expected(), file.script(example).run(example.commands()))));
                }
            }
        }
        return tests;
    }

    @Test
    void theModulesLineEndsAreKept() throws NotApplicableException {
        String text = "---- MODULE M ----\r\nTHEOREM TRUE /\\ FALSE\r\n  OBVIOUS\r\n====\r\n";
        TextEdit edit = Decomposition.of(Obligation.at(Script.load(text), text.indexOf("TRUE")))
                .edit(Ending.CONJUNCTS, Options.DEFAULT);
        assertEquals("""
                ---- MODULE M ----
                THEOREM TRUE /\\ FALSE
                  <1>1. TRUE
                    OBVIOUS
                  <1>2. FALSE
                    OBVIOUS
                  <1>3. QED
                    BY <1>1, <1>2
                ====
                """.replace("\n", "\r\n"), TextEdit.apply(text, List.of(edit)));
    }

    @Test
    void aStepIsUnprovedWhenItClaimsSomethingWithoutAProof() {
        Unit.Module module = Script.load("""
                ---- MODULE M ----
                THEOREM TRUE
                <1>1. TRUE
                <1>2. TRUE OMITTED
                <1>3. TRUE
                  <2>1. CASE TRUE OBVIOUS
                  <2>2. QED
                <1>4. DEFINE d == 1
                <1>5. USE <1>1
                <1>6. QED BY <1>1
                ====
                """).root().syntax();
        List<String> unproved = new ArrayList<>();
        for (ProofNode node : ProofNode.of(module)) {
            if (node.proof() instanceof Proof.Steps(_, List<Step> steps)) {
                steps.stream().filter(ProofNode::isUnproved).forEach(step -> unproved.add(step.name()));
            }
        }
        assertEquals(List.of("<1>1", "<1>2", "<2>2"), unproved);
        assertEquals(List.of(0, 1, 1, 2, 1), ProofNode.of(module).stream().map(ProofNode::depth).toList());
    }
}
