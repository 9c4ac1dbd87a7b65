package org.primed.checker.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.primed.checker.CheckEvent;
import org.primed.syntax.Range;

/** Kills a search in another process, between checkpoints and inside one, and recovers what it left each time. */
class KillAndRecoverTest {
    private static final int SIDE = 200;

    @Test
    @Timeout(180)
    void aKilledRunRecoversToTheSameTotals(@TempDir Path storage) throws Exception {
        Path folder = null;
        for (int round = 0; round < 3; round++) {
            Process child = start(storage, folder);
            try (BufferedReader output = child.inputReader()) {
                for (int checkpoints = 0; checkpoints < 2; checkpoints++) {
                    String line = output.readLine();
                    assertNotNull(line, "The child ended early.");
                    folder = Path.of(line);
                }
                while (round != 1 && child.isAlive() && !Files.exists(folder.resolve("checkpoint.new"))) {
                    Thread.onSpinWait();
                }
            } finally {
                assertNotEquals(0, child.destroyForcibly().waitFor());
            }
        }
        var last = new ToyRun(model());
        last.options.recoverFrom = folder;
        last.options.workers = 2;
        assertEquals(ToyRun.of(model()).counts(), last.run().assertPasses().counts());
    }

    /** The child: it prints the folder of each checkpoint, and is too slow to finish. */
    public static void main(String[] arguments) {
        Toy toy = model();
        toy.onExpansion = (status, x) -> LockSupport.parkNanos(status.level() < SIDE ? 0 : 5_000_000);
        var run = new ToyRun(toy);
        run.options.workers = 2;
        run.options.memoryBudget = 20_000;
        run.options.checkpointInterval = Duration.ofMillis(1);
        run.options.storageFolder = Path.of(arguments[0]);
        run.options.recoverFrom = arguments.length > 1 ? Path.of(arguments[1]) : null;
        run.listener = event -> {
            if (event instanceof CheckEvent.CheckpointSaved saved) {
                System.out.println(saved.folder());
            }
        };
        run.run();
    }

    private static Toy model() {
        Toy toy = Toy.grid(SIDE).fair(false);
        return toy.property(Toy.eventually(toy.state(x -> x == SIDE * SIDE - 1)));
    }

    private static Process start(Path storage, Path recoverFrom) throws IOException, URISyntaxException {
        var classPath = new ArrayList<>(List.of(System.getProperty("java.class.path")));
        for (Class<?> type : List.of(KillAndRecoverTest.class, Search.class, Range.class, Test.class)) {
            classPath.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
        }
        var command = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", String.join(File.pathSeparator, classPath),
                KillAndRecoverTest.class.getName(), storage.toString()));
        if (recoverFrom != null) {
            command.add(recoverFrom.toString());
        }
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }
}
