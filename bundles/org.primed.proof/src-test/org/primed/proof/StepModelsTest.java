package org.primed.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primed.checker.Value;
import org.primed.language.Loader;
import org.primed.language.Specification;
import org.primed.model.ModelFile;
import org.primed.model.ModelTemplates;
import org.primed.model.config.Config;
import org.primed.syntax.Source;

class StepModelsTest {
    private static final String BEHAVIOUR = "INIT Init NEXT Next ";
    private static final String PROOF = """
            ---- MODULE Count_proof ----
            EXTENDS Count
            THEOREM ASSUME x \\in 0..N PROVE x < 3
            THEOREM ASSUME NEW a \\in 1..N, NEW b \\in 1..N, NEW c \\in 1..N, NEW d \\in 1..N PROVE a + b + c + d > 0
            ====
            """;

    @TempDir
    Path folder;

    @Test
    void aConfigIsReadWithItsOwnModule() throws Exception {
        Specification specification = load();
        Files.writeString(folder.resolve("MC.tla"), "---- MODULE MC ----\nEXTENDS Count\nThree == 3\n====\n");
        Files.writeString(folder.resolve("MC.cfg"), BEHAVIOUR + "CONSTANT N <- Three");
        Files.writeString(folder.resolve("Count.cfg"), BEHAVIOUR + "CONSTANT N = 2");

        List<Path> models = StepModels.of(specification);

        assertEquals(List.of(folder.resolve("Count.cfg"), folder.resolve("MC.cfg")), models);
        assertEquals(new Verdict.NoneFound(false), test(specification, "x < 3", models.getFirst()).run());
        assertEquals(new Verdict.Counterexample(Map.of("x", new Value.Int(3)), List.of()),
                test(specification, "x < 3", models.getLast()).run());
    }

    @Test
    void aModelFileGivesItsConstants() throws Exception {
        Specification specification = load();
        Specification count = new Loader(List.of()).load(folder.resolve("Count.tla"));
        Path file = folder.resolve("Small.tlamodel");
        Config config = Config.parse(new Source("Count.cfg", null, BEHAVIOUR + "CONSTANT N = 3"));
        ModelFile.write(file, ModelTemplates.fromConfig(config, count));

        assertEquals(List.of(file), StepModels.of(specification));
        assertEquals(new Verdict.Counterexample(Map.of("x", new Value.Int(3)), List.of()),
                test(specification, "x < 3", file).run());
    }

    @Test
    void aModelOfSomethingElseIsRefusedWithTheReason() throws Exception {
        Specification specification = load();
        Path file = Files.writeString(folder.resolve("Other.cfg"), BEHAVIOUR);
        String message = assertThrows(NotApplicableException.class, () -> test(specification, "x < 3", file))
                .getMessage();
        assertTrue(message.startsWith("Other.cfg does not fit this module: ") && message.contains("N"), message);
    }

    @Test
    void aLongTestCanBeStopped() throws Exception {
        Specification specification = load();
        Path model = Files.writeString(folder.resolve("Count.cfg"), BEHAVIOUR + "CONSTANT N = 9999");
        StepTest test = test(specification, "a + b", model);
        CompletableFuture<Verdict> verdict = CompletableFuture.supplyAsync(test::run);
        Thread.sleep(300);
        test.cancel();
        assertEquals(new Verdict.Failed("The test was stopped."), verdict.get(30, TimeUnit.SECONDS));
    }

    private Specification load() throws IOException {
        Files.writeString(folder.resolve("Count.tla"),
                "---- MODULE Count ----\nEXTENDS Naturals\nCONSTANT N\nVARIABLE x\n"
                        + "Init == x = 0\nNext == x' = x\n====\n");
        return new Loader(List.of()).load(Files.writeString(folder.resolve("Count_proof.tla"), PROOF));
    }

    private static StepTest test(Specification specification, String goal, Path model) throws Exception {
        return StepModels.test(Obligation.at(specification, PROOF.indexOf(goal)), model);
    }
}
