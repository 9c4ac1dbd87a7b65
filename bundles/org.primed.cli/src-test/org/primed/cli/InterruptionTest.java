package org.primed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Ending a process there sends it no signal")
class InterruptionTest {
    @Test
    @Timeout(120)
    void savesACheckpointThatARunGoesOnFrom(@TempDir Path folder) throws IOException, InterruptedException {
        var shell = new Shell(folder);
        shell.counter("");
        shell.write("Counter.cfg", "SPECIFICATION Spec CONSTANT N = 2000000000");
        Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp",
                System.getProperty("java.class.path"), Main.class.getName(), "check", "-workers", "1", "-metadir",
                folder.resolve("meta").toString(), folder.resolve("Counter").toString()).redirectErrorStream(true)
                .start();
        try (BufferedReader output = process.inputReader()) {
            assertTrue(output.lines().anyMatch(line -> line.startsWith("Finished computing initial states")));
            process.toHandle().destroy();
            String rest = output.lines().collect(Collectors.joining("\n"));
            assertEquals(130, process.waitFor(), rest);
            assertTrue(rest.contains("-recover " + folder.resolve("meta")), rest);
            assertFalse(rest.contains("No error"), rest);
        } finally {
            process.destroyForcibly();
        }
        shell.write("Counter.cfg", "SPECIFICATION Spec CONSTANT N = 0");
        shell.run("check -workers 1 -recover $/meta $/Counter").says("Recovered ");
    }
}
