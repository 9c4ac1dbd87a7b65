package org.primed.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the files in {@code cases}. A case is a line {@code ### title}, the body of a module, and for each expected
 * diagnostic a line {@code >>> code | marked text | message}.
 */
class DiagnosticsTest {
    private static final String EXPECTED = ">>> ";

    record Case(String title, String body, List<String> expected) { }

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String topic : List.of("names", "operators", "instances", "levels", "labels", "proofs")) {
            String text;
            try (InputStream in = DiagnosticsTest.class.getResourceAsStream("cases/" + topic + ".txt")) {
                text = new String(Objects.requireNonNull(in, topic).readAllBytes(), StandardCharsets.UTF_8);
            }
            for (String part : text.substring("### ".length()).split("\n### ")) {
                List<String> lines = part.strip().lines().toList();
                cases.add(new Case(topic + ": " + lines.getFirst(),
                        lines.stream().skip(1).filter(line -> !line.startsWith(EXPECTED))
                                .collect(Collectors.joining("\n")),
                        lines.stream().filter(line -> line.startsWith(EXPECTED)).toList()));
            }
        }
        return cases;
    }

    @TestFactory
    Stream<DynamicTest> eachCaseGivesJustItsDiagnostics() throws IOException {
        Workspace workspace = new Workspace();
        return cases().stream().map(sample -> DynamicTest.dynamicTest(sample.title(), () -> assertEquals(
                sample.expected(),
                workspace.module("M", sample.body()).load("M").diagnostics().stream().map(found -> EXPECTED
                        + found.code() + " | " + found.range().text() + " | " + found.message()).toList())));
    }
}
