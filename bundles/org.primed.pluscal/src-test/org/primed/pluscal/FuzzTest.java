package org.primed.pluscal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;

class FuzzTest {
    private static final int ROUNDS = 3000;

    @Test
    void damagedModulesGiveErrorsOrATranslationThatIsFresh() throws IOException {
        Random random = new Random(5);
        List<String> modules = new ArrayList<>();
        for (Path input : Modules.inputs()) {
            modules.add(Files.readString(input));
            modules.add(Modules.translated(modules.getLast()));
        }
        int translated = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = damage(modules.get(random.nextInt(modules.size())), random);
            Source source = Modules.source(text);
            Translation translation = PlusCal.translate(source, TranslatorOptions.DEFAULT);
            assertEquals(translation.edit().isEmpty(),
                    translation.diagnostics().stream().anyMatch(Diagnostic::isError));
            Stream.concat(translation.diagnostics().stream(), PlusCal.check(source, TranslatorOptions.DEFAULT).stream())
                    .forEach(found -> assertTrue(text.contains(found.range().text())));
            PlusCal.sourceMap(source).flatMap(map -> map.toAlgorithm(text.length() / 2))
                    .ifPresent(range -> assertFalse(range.text().isEmpty()));
            if (translation.edit().isPresent()) {
                String result = translation.edit().orElseThrow().applyTo(text);
                assertEquals(List.of(), PlusCal.check(Modules.source(result), TranslatorOptions.DEFAULT), result);
                translated++;
            }
        }
        assertTrue(translated > ROUNDS / 10 && translated < ROUNDS);
    }

    private static String damage(String text, Random random) {
        List<String> pieces = new ArrayList<>(List.of(text.split("\\b|(?=[^\\w ])")));
        for (int changes = 1 + random.nextInt(3); changes > 0 && pieces.size() > 1; changes--) {
            int at = random.nextInt(pieces.size());
            String other = pieces.get(random.nextInt(pieces.size()));
            switch (random.nextInt(10)) {
                case 0 -> pieces.subList(Math.max(1, at), pieces.size()).clear();
                case 1, 2, 3 -> pieces.remove(at);
                case 4, 5, 6 -> pieces.add(at, other);
                default -> pieces.set(at, other);
            }
        }
        return String.join("", pieces);
    }
}
