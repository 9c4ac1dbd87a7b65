package org.primed.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeActionsTest {
    private static final String HEAD = "VARIABLES x, y, z\nInit == x = 0 /\\ y = 0 /\\ z = 0\n";

    private static String fixed(String body) {
        Specs specs = Specs.of(body);
        String result = specs.after(CodeActions.at(specs.snapshot(), specs.caret(), specs.caret()).getFirst().edits());
        assertEquals(List.of(), Specs.of(result).problems());
        return result;
    }

    @Test
    void addsAMissingModule() {
        assertEquals("EXTENDS Naturals\nA == 1 + 1", fixed("A == 1 ‸+ 1"));
        assertEquals("EXTENDS Naturals, Sequences\nA == Len(<<>>)", fixed("EXTENDS Naturals\nA == ‸Len(<<>>)"));
    }

    @Test
    void mendsASpellingAndTheListAfterIt() {
        assertEquals("Next == TRUE\nA == Next => /\\ TRUE\n             /\\ TRUE",
                fixed("Next == TRUE\nA == ‸Nxt => /\\ TRUE\n            /\\ TRUE"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /\\ x' = 1 \\* why               | /\\ x' = 1 \\* why~        /\\ UNCHANGED <<y, z>>
            /\\ x' = 1~        /\\ UNCHANGED y | /\\ x' = 1~        /\\ UNCHANGED <<y, z>>
            /\\ UNCHANGED <<x, y>>           | /\\ UNCHANGED <<x, y, z>>
            x' = 1 /\\ y' = 1                | x' = 1 /\\ y' = 1 /\\ UNCHANGED z
            x' = IF y = 1 THEN 1 ELSE 2      | (x' = IF y = 1 THEN 1 ELSE 2) /\\ UNCHANGED <<y, z>>
            x' = 1 \\/ UNCHANGED <<x, y, z>> | (x' = 1 /\\ UNCHANGED <<y, z>>) \\/ UNCHANGED <<x, y, z>>
            """)
    void addsUnchanged(String action, String expected) {
        assertEquals(HEAD + "Next == " + expected.replace('~', '\n'),
                fixed(HEAD + "Next == ‸" + action.replace('~', '\n')));
    }

    @Test
    void findsTheBranchThatLeavesAVariableOut() {
        assertEquals(List.of("x' = 2: unspecified-variable"), Specs.of(HEAD + """
                A(i) == /\\ IF x = i THEN x' = 1 /\\ y' = 1 ELSE x' = 2
                        /\\ z' = 0
                Step == \\E i \\in {1} : A(i)
                Spec == Init /\\ [][Step]_x""").problems());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "Set(v, e) == v' = e\nNext == Set(x, 1) /\\ UNCHANGED <<y, z>>",
        "rest == <<y, z>>\nHalf == x' = 1\nNext == Half /\\ UNCHANGED rest",
        "CONSTANT Op(_)\nNext == Op(x') /\\ UNCHANGED <<y, z>>",
        "Next == IF x = 0 THEN UNCHANGED <<x, y, z>> ELSE FALSE",
        "Next == UNCHANGED <<x, y, z>>\nGrows == [][x' = x]_x"})
    void aWholeActionGetsNoWarning(String definitions) {
        assertEquals(List.of(), Specs.of(HEAD + definitions).problems());
    }

    @Test
    void anErrorInAnotherModuleShowsAtItsName(@TempDir Path folder) throws IOException {
        assertEquals(List.of("B: error-in-module"), Specs.in(folder, "A.tla", Specs.module("A", "X == y"),
                "B.tla", Specs.module("B", "EXTENDS A"), "C.tla", Specs.module("C", "EXTENDS TLC, ‸B")).problems());
    }

    @Test
    void aConfigIsHeldAgainstItsModule(@TempDir Path folder) throws IOException {
        Specs specs = Specs.in(folder, "M.tla", Specs.module("M", HEAD + "Next == UNCHANGED <<x, y, z>>"),
                "M.cfg", "INIT Init\nNEXT ‸Nxt");
        assertEquals(List.of("Nxt: undefined-name"), specs.problems());
        assertEquals("Change to Next",
                CodeActions.at(specs.snapshot(), specs.caret(), specs.caret()).getFirst().title());
    }
}
