package org.primed.pluscal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class SourceMapTest {
    @Test
    void leadsBothWays() throws IOException {
        String text = Modules.translated(Files.readString(Modules.cases().resolve("Procedures.tla")));
        SourceMap map = PlusCal.sourceMap(Modules.source(text)).orElseThrow();
        assertEquals("total' = total + amount[self]",
                map.toTranslation(text.indexOf(":= total +")).orElseThrow().text());
        assertEquals("amount[self]", map.toTranslation(text.indexOf("amount;")).orElseThrow().text());
        assertTrue(map.toTranslation(text.indexOf("add:")).orElseThrow().text().startsWith("add(self) =="));
        assertEquals("total := total + amount", map.toAlgorithm(text.indexOf("total' = total +")).orElseThrow().text());
        assertEquals(text.indexOf("amount;"), map.toAlgorithm(text.indexOf("+ amount[") + 2).orElseThrow().start());
        assertTrue(map.toAlgorithm(0).isEmpty());
    }

    @Test
    void findsTheLabelOfARenamedAction() throws IOException {
        String text = Modules.translated(Files.readString(Modules.cases().resolve("Clashes.tla")));
        SourceMap map = PlusCal.sourceMap(Modules.source(text)).orElseThrow();
        assertEquals(text.indexOf("start: call"), map.labelOf("start_").orElseThrow().start());
        assertEquals(text.indexOf("start: i"), map.labelOf("start").orElseThrow().start());
        assertTrue(map.labelOf("Init").isEmpty());
    }

    @Test
    void worksOnAnotherTranslatorsText() {
        String text = FreshnessTest.foreign();
        SourceMap map = PlusCal.sourceMap(Modules.source(text)).orElseThrow();
        assertEquals(text.lastIndexOf("7\n"), map.toTranslation(text.indexOf("7 }")).orElseThrow().start());
        assertEquals("x := x + 1", map.toAlgorithm(text.indexOf("x' =")).orElseThrow().text());
    }
}
