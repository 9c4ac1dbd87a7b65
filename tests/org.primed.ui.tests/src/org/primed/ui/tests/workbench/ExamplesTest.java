package org.primed.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.language.Loader;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.syntax.Source;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Folders;
import org.primed.ui.tests.harness.Traces;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

/** The welcome page's examples do what their comments promise. */
@ExtendWith(CleanWorkbench.class)
class ExamplesTest {
    private static final String RUN = "org.primed.ui.model.run";

    private static int exitStatus(Path folder, String name) throws IOException {
        Config config = Config.parse(new Source(name, null, Files.readString(folder.resolve(name + ".cfg"))));
        var model = ConfigResolution.of(config, new Loader(List.of()).load(folder.resolve(name + ".tla"))).model();
        return Checker.check(model, new CheckOptions()).run(event -> { }).exitStatus();
    }

    @Test
    void runningOvertakingShowsARepeatedMessage() {
        Folders.openExample("AlternatingBit");
        assertEquals("Overtaking.tla", Ui.page().getActiveEditor().getTitle());
        Ui.command(RUN);
        assertTrue(Widgets.text(Traces.view()).contains("InOrder"));
        assertEquals(9, Traces.headings().size());
        assertEquals("<<1, 2, 1>> (changed)", Traces.valuesOf("received").getLast());
    }

    @Test
    void runningSpinLockShowsALoop() {
        Folders.openExample("SpinLock");
        Ui.command(RUN);
        assertTrue(Traces.headings().getLast().startsWith("Back to state "), Traces.headings().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"AlternatingBit", "Peterson"})
    void theModelPasses(String name) throws IOException {
        assertEquals(0, exitStatus(Folders.openExample(name), name));
    }

    @Test
    void strongFairnessMendsSpinLockAndTheChangeSurvivesReopening() throws IOException {
        Path spec = Folders.openExample("SpinLock").resolve("SpinLock.tla");
        Ui.page().closeAllEditors(false);
        Files.writeString(spec, Files.readString(spec).replace("/\\ WF_vars(Acquire", "/\\ SF_vars(Acquire"));
        assertEquals(0, exitStatus(Folders.openExample("SpinLock"), "SpinLock"));
    }
}
