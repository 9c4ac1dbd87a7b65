package org.primed.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primed.assist.internal.text.Texts;
import org.primed.model.Model;
import org.primed.model.ModelException;
import org.primed.model.ModelFile;
import org.primed.model.Part;
import org.primed.syntax.Source;

class RenameTest {
    @TempDir
    private Path folder;

    private Map<String, String> renamed(String name, String... files) throws IOException, RefusedException {
        Specs specs = Specs.in(folder, files);
        return Rename.at(specs.analyser(), specs.snapshot(), specs.caret()).to(name).stream()
                .collect(Collectors.toMap(file -> file.source().name(), file -> file.result().text()));
    }

    private void assertRenames(String expected, String name, String body) throws IOException, RefusedException {
        assertEquals(Map.of("M.tla", Specs.module("M", expected)), renamed(name, "M.tla", Specs.module("M", body)));
    }

    @Test
    void shiftsNestedListsAndTheirComments() throws IOException, RefusedException {
        assertRenames("""
                Longer == /\\ TRUE
                          \\* why
                          /\\ \\/ TRUE
                             \\/ IF TRUE THEN TRUE
                                        ELSE FALSE
                B ==
                  /\\ Longer""", "Longer", """
                ‸A == /\\ TRUE
                     \\* why
                     /\\ \\/ TRUE
                        \\/ IF TRUE THEN TRUE
                                   ELSE FALSE
                B ==
                  /\\ A""");
    }

    @Test
    void aLineThatEndedAListStillEndsIt() throws IOException, RefusedException {
        assertRenames("N == /\\ TRUE\n     /\\ TRUE\n    => FALSE", "N",
                "‸LongName == /\\ TRUE\n            /\\ TRUE\n         => FALSE");
    }

    @Test
    void aBodyUnderItsHeadStaysWhereItIs() throws IOException, RefusedException {
        assertRenames("Longer ==\n    /\\ TRUE", "Longer", "‸Foo ==\n    /\\ TRUE");
    }

    @Test
    void leavesFieldsStringsAndNamesakesAlone() throws IOException, RefusedException {
        assertRenames("A(y) == [x |-> y, s |-> \"x\"].x\nB(x) == x", "y",
                "A(‸x) == [x |-> x, s |-> \"x\"].x\nB(x) == x");
    }

    @Test
    void renamesAStepsLabel() throws IOException, RefusedException {
        assertRenames("THEOREM TRUE\n<1>2. TRUE\n<1> QED BY <1>2", "2", "THEOREM TRUE\n<1>a. TRUE\n<1> QED BY <1>‸a");
    }

    @Test
    void reachesInstancesConfigsAndModels() throws IOException, RefusedException {
        String[] files = {
            "Base.tla", Specs.module("Base", "CONSTANT ‸Size\nOk == Size = 1"),
            "Top.tla", Specs.module("Top", "CONSTANT Size\nI == INSTANCE Base\nJ == INSTANCE Base WITH Size <- 2"),
            "Top.cfg", "CONSTANT Size = 3",
            "Small.tlamodel", "format: 1\nspec: Top.tla\n# Kept\nconstants:\n  - name: Size\n    value: '1'\n"
                    + "invariants:\n  - Size = 1\n"};
        var expected = new HashMap<String, String>();
        for (int i = 0; i < files.length; i += 2) {
            expected.put(files[i], files[i + 1].replace(Specs.CARET, "").replace("Size", "N"));
        }
        Files.writeString(folder.resolve("Other.tla"), Specs.module("Other", "CONSTANT Size"));
        assertEquals(expected, renamed("N", files));
    }

    @Test
    void keepsAListAlignedInAModel() throws IOException, RefusedException, ModelException {
        String model = ModelFile.toText(Model.of("M.tla").withText(Part.CONSTRAINT, "A => /\\ A\n     /\\ r.A"));
        String result = renamed("Bbb", "M.tla", Specs.module("M", "‸A == TRUE"), "S.tlamodel", model).get("S.tlamodel");
        assertEquals("Bbb => /\\ Bbb\n       /\\ r.A",
                ModelFile.parse(new Source("S.tlamodel", null, result)).text(Part.CONSTRAINT));
    }

    @Test
    void renamesInTheAlgorithmAndItsTranslation() throws IOException, RefusedException {
        String text = Files.readString(Skeleton.PLUSCAL.create(folder, "P"));
        String result = renamed("n", "P.tla", text.replace("variables count", "variables ‸count")).get("P.tla");
        assertFalse(Texts.hasWord(result, "count"), result);
        assertEquals(List.of(), Specs.in(folder, "P.tla", result + Specs.CARET).problems());
        assertThrows(RefusedException.class, () -> renamed("Up", "P.tla", text.replace("Increment:", "‸Increment:")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            B    | ‸A == 1~B == 2                   | would clash on line 3 of M.tla
            x    | ‸A == 1~B == \\E x \\in {} : A    | would clash on line 3 of M.tla
            Len  | EXTENDS Sequences~‸A == 1        | would clash
            Used | ‸A == 1                          | would clash on line 3 of User.tla
            Own  | ‸A == 1                          | would clash with a name in S.tlamodel
            IF   | ‸A == 1                          | cannot be a name
            WF_x | ‸A == 1                          | cannot be a name
            a b  | ‸A == 1                          | cannot be a name
            Size | EXTENDS Sequences~A == ‸Len(<<>>) | library module Sequences
            B    | ‸A == 1~C == (A                  | Mend the syntax error
            """)
    void refuses(String name, String body, String reason) {
        String message = assertThrows(RefusedException.class, () -> renamed(name,
                "M.tla", Specs.module("M", body.replace('~', '\n')),
                "User.tla", Specs.module("User", "EXTENDS M\nUsed == 1"),
                "S.tlamodel", "format: 1\nspec: M.tla\ndefinitions: Own == 1\n")).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
