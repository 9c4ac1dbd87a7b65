package org.primed.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;

class ReadingTest {
    private static final String BODY = """
            CONSTANT N
            VARIABLE x
            \\* Sets <b>x</b>
            \\* at once.
            Set(v) == /\\ x' = v
                      /\\ x # N
            THEOREM Safe == TRUE
            <1>1. TRUE
              OBVIOUS
            <1> QED BY <1>1
            Next == ‸Set(1)""";

    private static String colours(Specs specs) {
        return Highlights.of(specs.snapshot()).stream().filter(each -> specs.source().line(each.start()) == 2)
                .map(each -> specs.source().text().substring(each.start(), each.end()).strip() + ":" + each.style())
                .collect(Collectors.joining(" "));
    }

    @Test
    void coloursNamesByTheirMeaning() {
        assertEquals("CONSTANT:KEYWORD N:CONSTANT VARIABLE:KEYWORD x:VARIABLE A:DEFINITION v:BOUND ==:OPERATOR "
                + "x:PRIMED ':PRIMED v:BOUND N:CONSTANT", colours(Specs.of("CONSTANT N VARIABLE x A(v) == x'[v, N]")));
    }

    @Test
    void coloursAnAlgorithmInsideItsComment() {
        assertEquals("(*:COMMENT --:PLUSCAL_KEYWORD algorithm:PLUSCAL_KEYWORD L:LABEL print:PLUSCAL_KEYWORD 1:NUMBER "
                + "prose *):COMMENT", colours(Specs.of("(* --algorithm A { { L: print 1 } } prose *)")));
    }

    @Test
    void theHoverHasTheDefinitionItsCommentAndItsLevel() {
        Specs specs = Specs.of(BODY);
        Hover hover = Hover.at(specs.snapshot(), specs.caret()).orElseThrow();
        assertEquals("Set(v) == /\\ x' = v\n          /\\ x # N", hover.definition());
        assertEquals("Sets <b>x</b>\nat once.", hover.comment());
        assertEquals("Definition in module M, at action level", hover.summary());
    }

    @Test
    void theOutlineHasEachUnitAndStep() {
        assertEquals(List.of("CONSTANT N", "VARIABLE x", "ACTION Set(v)", "THEOREM Safe", "STEP <1>1TRUE",
                "STEP <1>QED", "ACTION Next"), Outline.flat(Outline.of(Specs.of(BODY).snapshot())).stream()
                .map(item -> item.kind() + " " + item.name() + item.detail()).toList());
    }

    @Test
    void commentsDefinitionsAndProofsFold() {
        assertEquals(List.of(new Fold(Fold.Kind.COMMENT, 4, 5), new Fold(Fold.Kind.DEFINITION, 6, 7),
                new Fold(Fold.Kind.PROOF, 8, 11), new Fold(Fold.Kind.PROOF, 9, 10)),
                Folds.of(Specs.of(BODY).snapshot()));
    }

    @Test
    void aTranslationFoldsFromMarkerToMarker(@TempDir Path folder) throws Exception {
        Path file = Skeleton.PLUSCAL.create(folder, "P");
        Source source = TextFile.read(file).source(file);
        Fold fold = Folds.of(Specs.newAnalyser().analyse(source)).stream()
                .filter(each -> each.kind() == Fold.Kind.TRANSLATION).findFirst().orElseThrow();
        assertTrue(source.lineText(fold.firstLine()).contains("BEGIN TRANSLATION"));
        assertTrue(source.lineText(fold.lastLine()).contains("END TRANSLATION"));
    }

    @Test
    void referencesCrossInstancesAndConfigs(@TempDir Path folder) throws IOException {
        Specs specs = Specs.in(folder, "A.tla", Specs.module("A", "‸Ok == TRUE"),
                "B.tla", Specs.module("B", "I == INSTANCE A\nOk == I!Ok"), "A.cfg", "INVARIANT Ok");
        assertEquals("[A.tla:2:1, B.tla:3:9, A.cfg:1:11]",
                Navigation.references(specs.analyser(), specs.snapshot(), specs.caret()).toString());
    }
}
