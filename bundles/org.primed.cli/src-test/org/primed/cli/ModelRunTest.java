package org.primed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primed.checker.CheckOptions;
import org.primed.model.Model;
import org.primed.model.RunOption;

class ModelRunTest {
    private static final Model MODEL = Model.of("M.tla");

    @TempDir
    Path folder;

    private CheckOptions options(Model model) throws UsageException {
        return ModelRun.of(model, folder.resolve("A.tlamodel")).options();
    }

    @Test
    void leavesWhatAModelDoesNotSetToTheChecker() throws UsageException {
        var defaults = new CheckOptions();
        CheckOptions options = options(MODEL);
        assertEquals(List.of(defaults.workers, defaults.memoryBudget, defaults.maxSetSize, defaults.search, folder),
                List.of(options.workers, options.memoryBudget, options.maxSetSize, options.search,
                        options.workingFolder));
        assertNull(options.seed);
    }

    @Test
    void appliesTheOptionsAndThenTheFlags() throws UsageException {
        CheckOptions options = options(MODEL.withOption(RunOption.SEARCH, RunOption.Search.SIMULATION)
                .withOption(RunOption.SIMULATION_COUNT, 5L).withOption(RunOption.SEED, 9L)
                .withOption(RunOption.MEMORY, 3L).withOption(RunOption.WORKERS, 7L)
                .withOption(RunOption.DEFER_LIVENESS, true)
                .withOption(RunOption.EXTRA_FLAGS, "-workers 3 -depth 8 -aril 2 -checkpoint 0.5 -metadir 'my states'"));
        assertEquals(new CheckOptions.Search.Simulation(5, 8, 2), options.search);
        assertEquals(List.of(9L, 3L << 20, 3, Duration.ofSeconds(30), folder.resolve("my states")), List.of(
                options.seed, options.memoryBudget, options.workers, options.checkpointInterval,
                options.storageFolder));
        assertTrue(options.defersLiveness);
    }

    @Test
    void recoversFromTheLatestCheckpoint() throws IOException, UsageException {
        var shell = new Shell(folder);
        Path latest = shell.write("states/primed-26-01-01-00-00-00-1/checkpoint", "");
        Files.setLastModifiedTime(shell.write("states/primed-26-01-02-00-00-00-1/checkpoint", ""),
                FileTime.fromMillis(0));
        assertEquals(latest.getParent(), options(MODEL.withOption(RunOption.RECOVER, true)
                .withOption(RunOption.EXTRA_FLAGS, "-metadir states")).recoverFrom);
    }

    @Test
    void refusesWhatIsNoFlag() {
        assertEquals("`fast` is not a flag.", assertThrows(UsageException.class,
                () -> options(MODEL.withOption(RunOption.EXTRA_FLAGS, "fast"))).getMessage());
    }
}
