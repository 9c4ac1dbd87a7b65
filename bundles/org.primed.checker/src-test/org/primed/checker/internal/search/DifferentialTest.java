package org.primed.checker.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.checker.Outcome;
import org.primed.checker.Violation;
import org.primed.checker.internal.search.BruteForceSearch.Totals;
import org.primed.language.Loader;
import org.primed.language.Specification;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.syntax.Source;

/** Random specs, as text through the public API, against brute force and against TLC. */
@Timeout(900)
class DifferentialTest {
    private static final int SPECS = Integer.getInteger("primed.randomSpecs", 100);
    private static final int SPECS_FOR_TLC = Integer.getInteger("primed.randomSpecsForTlc", 4);
    private static final int LONGEST_LASSO = 7;
    private static final Pattern TLC_TOTALS = Pattern.compile(
            "(?sm)^(\\d+) states generated, (\\d+) distinct states found.*graph search is (\\d+)");

    private final Loader loader = new Loader(List.of());

    @Test
    void safetyAgreesWithBruteForce() {
        int failing = 0;
        for (int seed = 0; seed < SPECS; seed++) {
            RandomSpec spec = RandomSpec.forSafety(seed);
            var oracle = new BruteForceSearch(spec.toy);
            Outcome outcome = check(spec, 1 + seed % 2);
            Violation violation = outcome.firstViolation();
            assertEquals(oracle.shortestError,
                    violation == null ? BruteForceSearch.NO_ERROR : violation.trace().steps().size(), spec.module());
            if (violation == null) {
                assertEquals(oracle.totals(), totals(outcome), spec.module());
            } else {
                failing++;
                assertEquals(spec.toy.checksDeadlock ? 11 : 12, outcome.exitStatus(), spec.module());
            }
        }
        assertBothVerdictsOccur(failing);
    }

    @Test
    void temporalPropertiesAgreeWithBruteForce() {
        int failing = 0;
        for (int seed = 0; seed < SPECS; seed++) {
            RandomSpec spec = RandomSpec.forLiveness(seed, true);
            var oracle = new BruteForceLassos(spec.toy);
            Outcome outcome = check(spec, 1 + seed % 2);
            Violation violation = outcome.firstViolation();
            if (violation == null) {
                assertFalse(oracle.findsCounterexample(LONGEST_LASSO), spec.module());
                assertEquals(new BruteForceSearch(spec.toy).totals(), totals(outcome), spec.module());
            } else {
                failing++;
                assertTrue(violation.message().contains("is violated"), violation.message() + "\n" + spec.module());
                assertTrue(oracle.isCounterexample(violation.trace()), spec.module());
            }
        }
        assertBothVerdictsOccur(failing);
    }

    @Test
    void aSampleAgreesWithTlc(@TempDir Path folder) throws IOException, InterruptedException {
        for (int seed = 0; seed < SPECS_FOR_TLC; seed++) {
            RandomSpec spec = seed % 2 == 0 ? RandomSpec.forSafety(seed) : RandomSpec.forLiveness(seed, false);
            String output = runTlc(spec, folder);
            String context = spec.module() + output;
            Outcome outcome = check(spec, 1);
            assertEquals(output.contains("No error has been found"), outcome.exitStatus() == 0, context);
            if (outcome.exitStatus() == 0) {
                Matcher totals = TLC_TOTALS.matcher(output);
                assertTrue(totals.find(), context);
                assertEquals(new Totals(Long.parseLong(totals.group(1)), Long.parseLong(totals.group(2)),
                        Integer.parseInt(totals.group(3))), totals(outcome), context);
            } else {
                assertTrue(output.contains(" violated") || output.contains("Deadlock reached"), context);
            }
        }
    }

    private Outcome check(RandomSpec spec, int workers) {
        Specification specification = loader.load(new Source("Random.tla", null, spec.module()));
        assertEquals(List.of(), specification.diagnostics(), spec.module());
        String config = spec.config() + "CHECK_DEADLOCK " + (spec.toy.checksDeadlock ? "TRUE" : "FALSE");
        var resolution = ConfigResolution.of(Config.parse(new Source("Random.cfg", null, config)), specification);
        assertNotNull(resolution.model(), resolution.diagnostics() + spec.module());
        var options = new CheckOptions();
        options.workers = workers;
        return Checker.check(resolution.model(), options).run(event -> { });
    }

    private static String runTlc(RandomSpec spec, Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Random.tla"), spec.module());
        Files.writeString(folder.resolve("Random.cfg"), spec.config());
        var command = new ArrayList<>(List.of(Path.of(System.getProperty("primed.root"), "releng", "tlc").toString(),
                "-workers", "1", "-metadir", Files.createTempDirectory(folder, "states").toString(), "Random"));
        if (!spec.toy.checksDeadlock) {
            command.add(1, "-deadlock");
        }
        Process tlc = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(tlc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        tlc.waitFor();
        return output;
    }

    private static Totals totals(Outcome outcome) {
        assertTrue(outcome.complete());
        CheckEvent.Statistics statistics = outcome.statistics();
        return new Totals(statistics.generated(), statistics.distinct(), statistics.depth());
    }

    private static void assertBothVerdictsOccur(int failing) {
        assertTrue(failing > SPECS / 10 && failing < SPECS * 9 / 10, failing + " of the specs fail");
    }
}
