package org.primed.ui.model.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primed.language.Specification;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.Setting;
import org.primed.ui.model.internal.run.SpecFiles;
import org.primed.ui.model.internal.run.Specs;

class SuggestionsTest {
    @TempDir
    private Path folder;

    @Test
    void formulasAreOfferedByLevelUntilTheyAreUsed() throws IOException {
        Model model = new SpecFiles(folder).counter();
        Specification spec = Specs.onDisk().load(folder.resolve("Counter.tla"));
        assertEquals(List.of("Small"), Suggestions.formulas(Part.INVARIANTS, model, spec));
        assertEquals(List.of("Returns"), Suggestions.formulas(Part.PROPERTIES, model, spec));
        assertEquals(List.of(), Suggestions.formulas(Part.INVARIANTS,
                model.withFormulas(Part.INVARIANTS, List.of(new Formula("Small", false))), spec));
    }

    @Test
    void aNewConstantIsAddedButOrderAloneChangesNothing() throws IOException {
        Specification spec = Specs.onDisk().load(
                new SpecFiles(folder).write("C.tla", "---- MODULE C ----\nCONSTANTS A, B\n====\n"));
        Setting a = Setting.of("A", Setting.Kind.EXPRESSION, "1");
        Setting b = Setting.of("B", Setting.Kind.EXPRESSION, "2");
        Model reversed = Model.of("C.tla").withSettings(Part.CONSTANTS, List.of(b, a));
        assertSame(reversed, Suggestions.following(reversed, spec));
        assertEquals(List.of(a.with(a.kind(), ""), b),
                Suggestions.following(reversed.withSettings(Part.CONSTANTS, List.of(b)), spec)
                        .settings(Part.CONSTANTS));
    }
}
