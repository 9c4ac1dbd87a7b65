package org.primed.ui.model.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primed.model.Model;
import org.primed.model.ModelFile;

class TargetsTest {
    @TempDir
    private Path folder;

    @Test
    void aSpecHasItsOwnConfigurationFirstAndNotThoseOfOtherSpecs() throws IOException {
        touch("Clock.tla", "Clock.cfg", "Big.cfg", "ClockSmall.cfg", "Lock2.tla", "Lock2.cfg", "Lock2Big.cfg",
                "MCClock.tla", "MCClock.cfg", "Broken.tlamodel");
        ModelFile.write(folder.resolve("Mine.tlamodel"), Model.of("Clock.tla"));
        ModelFile.write(folder.resolve("Other.tlamodel"), Model.of("Lock2.tla"));
        assertEquals(List.of("Clock.cfg", "Big.cfg on Clock.tla", "ClockSmall.cfg on Clock.tla", "MCClock.cfg", "Mine"),
                names("Clock.tla"));
    }

    @Test
    void aConfigurationGoesWithItsNamesakeOrElseWithAnySpec() throws IOException {
        touch("A.tla", "Clock.tla", "Clock.cfg", "ClockSmall.cfg");
        assertEquals(List.of("Clock.cfg"), names("Clock.cfg"));
        assertEquals(List.of("ClockSmall.cfg on Clock.tla", "ClockSmall.cfg on A.tla"), names("ClockSmall.cfg"));
    }

    @Test
    void aSpecMayEmbedItsConfiguration() throws IOException {
        Path spec = Files.writeString(folder.resolve("Counter.tla"),
                SpecFiles.COUNTER + "---- CONFIG Counter ----\nSPECIFICATION Spec\n====\n");
        assertEquals(List.of(new Target(spec, spec)), Targets.of(spec));
    }

    private void touch(String... names) throws IOException {
        for (String name : names) {
            Files.writeString(folder.resolve(name), "[");
        }
    }

    private List<String> names(String file) throws IOException {
        return Targets.of(folder.resolve(file)).stream().map(Target::name).toList();
    }
}
