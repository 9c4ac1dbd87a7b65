package org.primed.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * An input and its expected {@link Sketch}, from a file of {@code cases}. There, {@code ### title} starts a case, and
 * {@code ##>} separates the two. In an input, ⇥ stands for a tab and ⍽ for a no-break space.
 */
record Case(String title, String input, String expected) {
    static List<Case> in(String file) {
        try (InputStream stream = Case.class.getResourceAsStream("cases/" + file + ".txt")) {
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
            return Arrays.stream(text.split("(?m)^### ")).skip(1).map(Case::of).toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Case of(String text) {
        String[] parts = text.split("\n##>\n");
        String[] head = parts[0].split("\n", 2);
        return new Case(head[0], head[1].replace('⇥', '\t').replace('⍽', '\u00A0'), parts[1].strip());
    }
}
