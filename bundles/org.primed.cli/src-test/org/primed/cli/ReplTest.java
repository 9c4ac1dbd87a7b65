package org.primed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplTest {
    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void evaluatesWithDefinitionsThatCanChange() {
        assertEquals("{1, 4, 9, 16}\n8\n16\n1024\n", shell.run("repl", """
                Sq(n) == n * n
                {Sq(n) : n \\in 1..4}
                Base == 2
                Big == Sq(Base) * 2
                Big
                Sq(n) == n * n * n
                Big \\* follows the new Sq
                Cardinality(SUBSET (1..10))
                :quit
                1
                """).exits(0).out());
    }

    @Test
    void readsOnWhileAnEntryIsUnfinished() {
        assertEquals("3\n120\n2\n<<2, 1>>\n", shell.run("repl", """
                Len(<<1, 2,
                      3>>)
                RECURSIVE Fact(_)
                Fact(n) == IF n = 0 THEN 1
                           ELSE n * Fact(n - 1)
                Fact(5)
                LET a == 1
                IN a +
                   a
                EXTENDS SequencesExt
                Reverse(<<1, 2>>)""").exits(0).out());
    }

    @Test
    void goesOnAfterAnError() {
        shell.run("repl", "Bad == Nope\n1 + Head(<<>>)\nEXTENDS Absent\n:what\nBad == 40 + 2\nBad").exits(75)
                .says("input:1:8: error: `Nope`", "1 + Head(<<>>)\n        ^^^^^^^^^^", "Absent", "no command")
                .says("\n42\n");
    }

    @Test
    void seesASpecWithTheConstantsOfItsConfiguration() throws IOException {
        shell.counter("");
        shell.run("repl $/Counter", "N + 1\nSmall").exits(75).says("4\n", "depends on variables");
    }

    @Test
    void needsAConstantsValueOnlyWhereItIsUsed() throws IOException {
        shell.module("Open", "CONSTANT K\nPrint == 7");
        shell.run("repl $/Open", "Print + 1\nK").exits(75).says("8\n", "Error: ").omits("fault");
    }
}
