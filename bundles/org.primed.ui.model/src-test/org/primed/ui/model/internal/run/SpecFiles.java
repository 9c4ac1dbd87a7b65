package org.primed.ui.model.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.primed.model.Model;
import org.primed.model.ModelFile;
import org.primed.model.ModelTemplates;

/** A small spec for tests, in a folder. */
public record SpecFiles(Path folder) {
    public static final String COUNTER = """
            ---- MODULE Counter ----
            EXTENDS Naturals
            VARIABLE x
            Init == x = 0
            Next == x' = (x + 1) % 5
            Spec == Init /\\ [][Next]_x
            Small == x < 3
            Returns == []<>(x = 0)
            ====
            """;

    public Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Writes the spec, and returns a new model of it. */
    public Model counter() throws IOException {
        return ModelTemplates.newModel(Specs.onDisk().load(write("Counter.tla", COUNTER)));
    }

    public Target save(Model model) throws IOException {
        ModelFile.write(folder.resolve("M.tlamodel"), model);
        return Target.model(folder.resolve("M.tlamodel"));
    }
}
