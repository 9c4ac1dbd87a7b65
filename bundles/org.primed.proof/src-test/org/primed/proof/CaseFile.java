package org.primed.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A file of cases. It starts with declarations that they share. Each case is {@code #### title}, its input with a caret
 * mark in it, {@code >>>> commands}, and what is expected. Modules after a line of equals signs can be instantiated.
 */
record CaseFile(String shared, List<Case> cases) {
    static final Path FOLDER = Path.of(System.getProperty("primed.root"),
            "bundles/org.primed.proof/src-test/org/primed/proof/cases");

    record Case(String title, String input, String commands, String expected) { }

    static CaseFile read(Path file) throws IOException {
        String[] parts = Files.readString(file).split("(?m)^#### ");
        List<Case> cases = new ArrayList<>();
        for (String part : Arrays.asList(parts).subList(1, parts.length)) {
            String[] halves = part.split("(?m)^>>>> ");
            String[] input = halves[0].split("\n", 2);
            String[] output = halves[1].split("\n", 2);
            cases.add(new Case(input[0], input[1], output[0], output[1].stripTrailing()));
        }
        return new CaseFile(parts[0], cases);
    }

    Script script(Case example) {
        String[] own = shared.split("(?m)^====\n", 2);
        return new Script(own[0], example.input(), own.length == 2 ? own[1] : "");
    }
}
