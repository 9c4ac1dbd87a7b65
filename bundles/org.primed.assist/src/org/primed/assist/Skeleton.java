package org.primed.assist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.primed.assist.internal.rename.RenameRules;
import org.primed.pluscal.PlusCal;
import org.primed.pluscal.TranslatorOptions;
import org.primed.syntax.FileException;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;

/** What a new file starts with. Each spec can be run as it is, once any algorithm is translated. */
public enum Skeleton {
    MODULE("""
            EXTENDS Naturals

            """, ""),
    SPEC("""
            EXTENDS Naturals

            CONSTANT Limit
            VARIABLE count

            vars == <<count>>

            TypeOK == count \\in 0..Limit

            Init == count = 0

            Increment == /\\ count < Limit
                         /\\ count' = count + 1

            Reset == count' = 0

            Next == Increment \\/ Reset

            Spec == Init /\\ [][Next]_vars
            """, "SPECIFICATION Spec\nCONSTANT Limit = 3\nINVARIANT TypeOK\n"),
    PLUSCAL("""
            EXTENDS Naturals

            CONSTANT Limit

            (* --algorithm Counter {
              variables count = 0;
              {
                Increment: while (count < Limit) {
                  count := count + 1;
                }
              }
            } *)
            \\* BEGIN TRANSLATION
            \\* END TRANSLATION

            TypeOK == count \\in 0..Limit
            """, "SPECIFICATION Spec\nCONSTANT Limit = 3\nINVARIANT TypeOK\n");

    private static final int WIDTH = 77;
    private static final int LEAST_DASHES = 4;

    private final String body;
    private final String config;

    Skeleton(String body, String config) {
        this.body = body;
        this.config = config;
    }

    /** Refuses a name that no module can have, and one whose files exist. */
    public void check(Path folder, String name) throws RefusedException {
        RenameRules.requireName(name, false);
        for (String file : files(name).keySet()) {
            if (Files.exists(folder.resolve(file))) {
                throw new RefusedException(file + " exists already in that folder.");
            }
        }
    }

    /** Writes the files, in a folder that is made if need be, and returns the module's. */
    public Path create(Path folder, String name) throws RefusedException, FileException {
        check(folder, name);
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new FileException("create", folder, failure);
        }
        for (var file : files(name).entrySet()) {
            TextFile.of(file.getValue()).write(folder.resolve(file.getKey()));
        }
        return folder.resolve(name + ".tla");
    }

    private Map<String, String> files(String name) {
        String title = " MODULE " + name + " ";
        int dashes = Math.max(2 * LEAST_DASHES, WIDTH - title.length());
        String text = "-".repeat(dashes / 2) + title + "-".repeat(dashes - dashes / 2) + "\n" + body
                + "=".repeat(WIDTH) + "\n";
        String module = this != PLUSCAL ? text : PlusCal.translate(new Source(name + ".tla", null, text),
                TranslatorOptions.DEFAULT).edit().orElseThrow().applyTo(text);
        return config.isEmpty() ? Map.of(name + ".tla", module) : Map.of(name + ".tla", module, name + ".cfg", config);
    }
}
