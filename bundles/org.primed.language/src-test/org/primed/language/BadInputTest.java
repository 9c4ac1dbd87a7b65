package org.primed.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primed.language.term.Level;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;

class BadInputTest {
    private static final int MUTANTS_PER_CASE = 12;

    @Test
    void aSyntaxErrorBringsNoErrorsAboutTheNamesThatItHid() {
        for (String broken : List.of("A(x == 1", "A(x) == (x", "CONSTANT , A(_)", "EXTENDS TLC, , Other")) {
            Specification specification = Workspace.of(broken + "\nB == A(1)");
            assertEquals(Parser.module(specification.root().source()).diagnostics(), specification.diagnostics(),
                    broken);
        }
    }

    @Test
    void theShapeOfAUnitWithASyntaxErrorIsNotJudged() {
        Specification specification = Workspace.of("Two(a, b) == a\nA == Two(1 2)\nB == Two(1)");
        assertEquals(List.of("Two(1)"), specification.diagnostics().stream()
                .filter(found -> found.code().equals("argument-count")).map(found -> found.range().text()).toList());
    }

    @Test
    void namesAreStillCheckedAfterASyntaxError() {
        assertTrue(Workspace.codes(Workspace.of("A == (1\nB == Unknown")).contains("undefined-name"));
    }

    @Test
    void damagedModulesNeverThrowAndKeepTheirRangesInTheText() throws IOException {
        Random random = new Random(1);
        Workspace workspace = new Workspace();
        for (DiagnosticsTest.Case sample : DiagnosticsTest.cases()) {
            for (int i = 0; i < MUTANTS_PER_CASE; i++) {
                String body = mutate(sample.body(), random);
                Specification specification = workspace.module("M", body).load("M");
                for (Diagnostic diagnostic : specification.diagnostics()) {
                    Range range = diagnostic.range();
                    assertTrue(0 <= range.start() && range.start() <= range.end()
                            && range.end() <= range.source().text().length(), body);
                }
            }
        }
    }

    @Test
    void aVeryLongChainResolves() {
        Specification specification = Workspace.valid("EXTENDS Naturals\nVARIABLE v\nIt == v" + " + 1".repeat(20_000));
        assertEquals(Level.STATE, Workspace.definition(specification, "It").level());
    }

    @Test
    void selectionsThatDoubleAtEachTurnAreRefused() {
        StringBuilder body = new StringBuilder("D0 == {{1, 1}}\n");
        for (int i = 1; i < 60; i++) {
            body.append("D" + i + " == {{D" + (i - 1) + "!1, D" + (i - 1) + "!1}}\n");
        }
        assertEquals("too-complex", Workspace.codes(Workspace.of(body.toString())).getFirst());
    }

    /** Cuts the text short, or drops a word, or writes one word over another. */
    private static String mutate(String text, Random random) {
        List<String> words = new ArrayList<>(List.of(text.split("(?<=\\W)|(?=\\W)")));
        int at = random.nextInt(words.size());
        switch (random.nextInt(4)) {
            case 0 -> words.subList(at, words.size()).clear();
            case 1 -> words.remove(at);
            default -> words.set(at, words.get(random.nextInt(words.size())));
        }
        return String.join("", words);
    }
}
