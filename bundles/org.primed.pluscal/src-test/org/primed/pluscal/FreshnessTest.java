package org.primed.pluscal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.primed.syntax.Diagnostic;

class FreshnessTest {
    private static final String MODULE = Modules.around("""
            --algorithm A { variables x = 0, y = 0; {
              a: x := x + 1;
              b: await /\\ x > 0
                       /\\ y = 0 \\/ x = 7 } }""");
    /** In the manner of another translator, which was given -wf. */
    private static final String FOREIGN = """
            VARIABLES x, y, pc
            vars == << x, y, pc >>
            Init == /\\ x = 0 /\\ y = 0 /\\ pc = "a"
            a == /\\ pc = "a"
                 /\\ x' = (x + 1)
                 /\\ pc' = "b"
                 /\\ UNCHANGED y
            b == /\\ pc = "b"
                 /\\ /\\ x > 0
                    /\\ y = 0 \\/ x = 7
                 /\\ pc' = "Done"
                 /\\ UNCHANGED <<x, y>>
            Next == a \\/ b \\/ (pc = "Done" /\\ UNCHANGED vars)
            Spec == Init /\\ [][Next]_vars /\\ WF_vars(Next)
            """;

    @Test
    void anAlgorithmWithoutTranslationIsReported() {
        assertEquals(List.of("pluscal-untranslated"), codes(MODULE));
        assertEquals(List.of(), codes("---- MODULE M ----\n\\* --algorithm comes later\n===="));
    }

    @Test
    void layoutCommentsAndLineEndsRaiseNoAlarm() {
        String text = Modules.translated(MODULE, "-sf");
        assertEquals(List.of(), codes(text));
        assertEquals(List.of(), codes("\n\n" + text.replace("x := x + 1;", "x:=x+1; \\* up").replace("\n", " \r\n")));
    }

    @Test
    void aChangedAlgorithmIsStale() {
        String text = Modules.translated(MODULE);
        assertEquals(List.of("pluscal-stale"), codes(text.replace("x := x + 1", "x := x + 2")));
        assertEquals(List.of("pluscal-stale"), codes(text.replaceFirst("\n {11}/\\\\ y", "\n             /\\\\ y")));
        assertEquals(List.of("pluscal-stale"), codes(text + "PlusCal options (wf)"));
    }

    @Test
    void aChangedTranslationIsEdited() {
        assertEquals(List.of("pluscal-edited"), codes(Modules.translated(MODULE).replace("x' = x + 1", "x' = 1")));
    }

    @Test
    void anotherTranslatorsTextIsComparedByItsTokens() {
        assertEquals(List.of(), codes(foreign()));
        assertEquals(List.of("pluscal-stale"), codes(foreign().replace("x := x + 1", "x := x + 2")));
        assertEquals(List.of("pluscal-edited"), codes(foreign().replace("(x + 1)", "(x + 2)")));
    }

    @Test
    void translatingRemovesAnotherTranslatorsChecksums() {
        assertTrue(Modules.translated(foreign()).contains("\\* BEGIN TRANSLATION\n"));
    }

    static String foreign() {
        CRC32 checksum = new CRC32();
        checksum.update(FOREIGN.replace("\n", "").getBytes(StandardCharsets.UTF_8));
        return MODULE.replace("====", "\\* BEGIN TRANSLATION (chksum(pcal) = \"1\" /\\ chksum(tla) = \""
                + Long.toHexString(checksum.getValue()) + "\")\n" + FOREIGN + "\\* END TRANSLATION\n====");
    }

    private static List<String> codes(String text) {
        return PlusCal.check(Modules.source(text), TranslatorOptions.DEFAULT).stream().map(Diagnostic::code).toList();
    }
}
