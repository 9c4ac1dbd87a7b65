package org.primed.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.primed.assist.internal.text.Texts;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;

class TypingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A == /\\ x‸                           | A == /\\ x~     /\\ ‸
            A == /\\ \\/ x'‸                      | A == /\\ \\/ x'~        \\/ ‸
            A == ∧ x \\* why‸                     | A == ∧ x \\* why~     ∧ ‸
            A == /\\ x =‸                         | A == /\\ x =~        ‸
            A == /\\ (\\/ x)‸                     | A == /\\ (\\/ x)~     /\\ ‸
            A == /\\ x~     /\\ y /\\ z‸          | A == /\\ x~     /\\ y /\\ z~     /\\ ‸
            A == /\\ \\/ x~        \\/ ‸          | A == /\\ \\/ x~     /\\ ‸
            A == /\\ x~     /\\ ‸                 | A == /\\ x~‸
            A == /\\ x‸ /\\ y                     | A == /\\ x~    ‸ /\\ y
            A == x /\\ y‸                         | A == x /\\ y~‸
            A == /\\ x~B ==~  y‸                  | A == /\\ x~B ==~  y~  ‸
            """)
    void enter(String body, String expected) {
        Specs specs = Specs.of(body.replace('~', '\n'));
        Edit edit = NewLine.at(specs.source(), specs.caret());
        assertEquals(expected.replace('~', '\n'),
                specs.after(List.of(new Edit(edit.start(), edit.end(), edit.text() + Specs.CARET))));
    }

    @Test
    void lineCommentsComeOffAsTheyWentOn() {
        Specs plain = Specs.of("‸  A == 1\n\n    + 2");
        String commented = plain.after(Comments.toggleLines(plain.source(), plain.caret(), plain.caret() + 12));
        assertEquals("  \\* A == 1\n\n  \\*   + 2", commented);
        Specs again = Specs.of(Specs.CARET + commented);
        assertEquals("  A == 1\n\n    + 2",
                again.after(Comments.toggleLines(again.source(), again.caret(), again.caret() + 15)));
    }

    @Test
    void aBoxComesOffAsItWentOn() throws RefusedException {
        Specs plain = Specs.of("‸Some prose");
        String box = plain.after(Comments.toggleBox(plain.source(), plain.caret(), plain.caret()));
        String edge = "(" + "*".repeat(75) + ")";
        assertEquals(edge + "\n(* Some prose" + " ".repeat(61) + " *)\n" + edge, box);
        Specs boxed = Specs.of(box.replace("Some", "‸Some"));
        assertEquals("Some prose", boxed.after(Comments.toggleBox(boxed.source(), boxed.caret(), boxed.caret())));
        Specs open = Specs.of("‸a *) b");
        assertThrows(RefusedException.class, () -> Comments.toggleBox(open.source(), open.caret(), open.caret()));
    }

    @Test
    void unicodeKeepsAlignmentCommentsAndStrings() throws RefusedException {
        String ascii = "A == \\A x \\in Nat : /\\ <<x>> # \"/\\\\\" \\* /\\\n                    /\\ x <= 1";
        String unicode = "A ≜ ∀ x ∈ ℕ : ∧ ⟨x⟩ ≠ \"/\\\\\" \\* /\\\n              ∧ x ≤ 1";
        assertEquals(unicode, Specs.of(ascii).after(Notation.UNICODE.convert(Specs.of(ascii).source())));
        assertEquals(ascii, Specs.of(unicode).after(Notation.ASCII.convert(Specs.of(unicode).source())));
    }

    @Test
    void asciiSeparatesWhatWouldRunTogether() throws RefusedException {
        Specs specs = Specs.of("A ≜ ∀x∈ℕ:x<⟨1⟩");
        assertEquals("A == \\A x\\in Nat:x< <<1>>", specs.after(Notation.ASCII.convert(specs.source())));
    }

    @Test
    void aTranslationIsStillUpToDateInUnicode(@TempDir Path folder) throws Exception {
        Path file = Skeleton.PLUSCAL.create(folder, "P");
        Source source = TextFile.read(file).source(file);
        String unicode = Edit.apply(source.text(), Notation.UNICODE.convert(source));
        assertTrue(unicode.contains("count := count + 1") && unicode.contains("Next ≜"), unicode);
        assertEquals(List.of(), Specs.newAnalyser().analyse(Texts.withText(source, unicode)).diagnostics());
    }

    @Test
    void bracketsInTextDoNotCount() {
        Specs specs = Specs.of("A == <<‸\">>\", (* >> *) <<1>> >>_x");
        Brackets.Pair pair = Brackets.at(specs.source(), specs.caret()).orElseThrow();
        assertEquals(List.of(6, 29), List.of(pair.opening().column(), pair.closing().column()));
        assertEquals(">>", pair.closing().text());
    }

    @Test
    void highlightsMoveWithAnEdit() {
        Highlight.Style style = Highlight.Style.COMMENT;
        assertEquals(List.of(new Highlight(0, 3, style), new Highlight(4, 6, style)), Highlight.moved(
                List.of(new Highlight(0, 4, style), new Highlight(5, 6, style), new Highlight(7, 10, style)),
                new Edit(3, 8, "x")));
    }

    @ParameterizedTest
    @EnumSource(Skeleton.class)
    void aNewFileHasNoProblemsAndReplacesNone(Skeleton skeleton, @TempDir Path folder) throws Exception {
        skeleton.create(folder, "Fresh");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                assertEquals(List.of(), Specs.newAnalyser().analyse(TextFile.read(file).source(file)).diagnostics());
            }
        }
        assertThrows(RefusedException.class, () -> skeleton.create(folder, "Fresh"));
    }
}
