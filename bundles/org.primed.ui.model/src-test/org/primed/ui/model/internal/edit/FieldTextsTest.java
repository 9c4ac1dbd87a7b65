package org.primed.ui.model.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.primed.model.RunOption;

class FieldTextsTest {
    @ParameterizedTest
    @ValueSource(strings = {"x", "-1", "1025", "1.5", "1,5", "99999999999999999999", "1 2"})
    void aNumberOutsideItsOptionIsRefused(String text) {
        assertEquals(OptionalLong.empty(), NumberText.parse(RunOption.WORKERS, text));
    }

    @Test
    void anEmptyNumberIsTheDefaultAndThousandsMayHaveCommas() {
        assertEquals(OptionalLong.of(100), NumberText.parse(RunOption.SEARCH_DEPTH, " "));
        assertEquals(OptionalLong.of(1000), NumberText.parse(RunOption.SEARCH_DEPTH, "1,000"));
        assertEquals("", NumberText.format(RunOption.SEED, -1));
    }

    @Test
    void aTypeIsAPrefixOfEveryValue() {
        assertEquals("{T_a, T_b}", ModelValueSets.withType("{a,p_b}", "T"));
        assertEquals("{a, b}", ModelValueSets.withType("{T_a, T_b}", ""));
        assertEquals("T", ModelValueSets.typeOf("{T_a, T_b}"));
        assertEquals("", ModelValueSets.typeOf("{T_a, b}"));
    }

    @Test
    void proposedValuesAvoidThoseInUse() {
        assertEquals("{p1, p2, p3}", ModelValueSets.proposal("Procs", List.of()));
        assertEquals("{pr1, pr2, pr3}", ModelValueSets.proposal("Procs", List.of("p2")));
        assertEquals("{pv1, pv2, pv3}", ModelValueSets.proposal("P", List.of("p2")));
        assertTrue(ModelValueSets.isSetOfNames("{a, b1}"));
        assertFalse(ModelValueSets.isSetOfNames("{1, 2}"));
    }

    @Test
    void aModelsNameIsFreeAndFitForAFile(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("Taken.tlamodel"));
        assertNull(ModelNames.objection(folder, "Größe 2"));
        for (String name : List.of("Taken", " Taken.tlamodel", "", "../Up", "a:b")) {
            assertNotNull(ModelNames.objection(folder, name), name);
        }
    }
}
