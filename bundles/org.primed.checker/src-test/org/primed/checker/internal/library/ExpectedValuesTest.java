package org.primed.checker.internal.library;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Checks the cases in expected-values.txt, whose first lines explain its format. */
class ExpectedValuesTest {
    @TempDir
    Path folder;

    @TestFactory
    List<DynamicTest> operatorsGiveTheExpectedValues() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String section : cases().split("\n\n")) {
            List<String> lines = section.lines().filter(line -> !line.startsWith("#")).toList();
            var sandbox = new Sandbox(folder, lines.getFirst());
            for (String line : lines.subList(1, lines.size())) {
                String[] sides = line.split(" +(==>|!!!) +");
                tests.add(DynamicTest.dynamicTest(line, () -> {
                    if (line.contains("!!!")) {
                        sandbox.assertFails(sides[0], sides[1]);
                    } else {
                        sandbox.assertValue(sides[1], sides[0]);
                    }
                }));
            }
        }
        return tests;
    }

    private String cases() throws IOException {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("expected-values.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n").replace("\n    ", " ");
        }
    }
}
