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
}
