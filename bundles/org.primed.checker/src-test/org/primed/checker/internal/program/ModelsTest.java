package org.primed.checker.internal.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.primed.checker.CheckEvent;
import org.primed.checker.Violation;

/**
 * Runs models.txt. A case is "== title", a module's body, "-- configuration", and "~~> verdict": the number of states,
 * or the kind of violation. After a colon follows a part of the violation's message, or of the only warning.
 */
class ModelsTest {
    private static final String INIT_AND_NEXT = "INIT Init NEXT Next CHECK_DEADLOCK FALSE";

    @TestFactory
    Stream<DynamicTest> eachModelHasItsVerdict() throws IOException {
        try (InputStream cases = ModelsTest.class.getResourceAsStream("models.txt")) {
            return Arrays.stream(new String(cases.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^== ")).skip(1)
                    .map(text -> text.split("\n", 2))
                    .map(parts -> DynamicTest.dynamicTest(parts[0], () -> check(parts[1].split("(?m)^(-- |~~> )"))));
        }
    }

    private static void check(String[] parts) {
        Specs.Result result = Specs.check(parts[0], parts[1].replace("...", INIT_AND_NEXT));
        String[] expected = parts[2].strip().split(": ", 2);
        Violation violation = result.outcome().firstViolation();
        assertEquals(expected[0], violation == null ? result.distinct() + " states" : violation.kind().name(),
                String.valueOf(violation));
        List<String> messages = violation != null ? List.of(violation.message())
                : result.all(CheckEvent.Warning.class).stream().map(CheckEvent.Warning::message).toList();
        if (expected.length > 1) {
            assertTrue(messages.size() == 1 && messages.getFirst().contains(expected[1]), messages.toString());
        } else if (violation == null) {
            assertEquals(List.of(), messages);
        }
    }
}
