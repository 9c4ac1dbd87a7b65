package org.primed.tools.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubcommandTest {
    @ParameterizedTest
    @CsvSource({"1.8, true", "9, true", "17, true", "24, true", "25, false", "26, false", "100, false"})
    void refusesAJavaBefore25(String version, boolean isTooOld) {
        assertEquals(isTooOld, Subcommand.isTooOld(version));
    }
}
