package org.primed.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole checks, and their text. */
class CheckTest {
    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.counter("");
    }

    @Test
    void reportsSuccessInTlcsWordsAndLeavesNoLitter() throws IOException {
        shell.run("check $/Counter").exits(0).says("\nModel checking completed. No error has been found.\n",
                "calculated (optimistic):  val = ", "based on the actual fingerprints:  val = ",
                "\n4 states generated, 4 distinct states found, 0 states left on queue.\n",
                "\nThe depth of the complete state graph search is 4.\n");
        assertEquals(List.of("Counter.cfg", "Counter.tla"), shell.files());
    }

    @Test
    void printsATrace() throws IOException {
        shell.counter("INVARIANT Small");
        shell.run("check -workers 1 $/Counter").exits(12).omits("No error").says("""
                Error: Invariant Small is violated.
                Error: The behavior up to this point is:
                State 1: <Initial predicate>
                /\\ x = 0
                /\\ name = "a\\"b"

                State 2: <Add(1) line 6, col 11 to line 6, col 47 of module Counter>
                """);
        shell.run("check -difftrace $/Counter").says("module Counter>\n/\\ x = 2\n\n");
    }

    @Test
    void showsAnInitialStateAsTlcDoes() {
        shell.run("check -inv x>0 $/Counter").exits(12).omits("State 1")
                .says("Error: Invariant x>0 is violated by the initial state:\n/\\ x = 0\n");
    }

    @Test
    void endsALivenessTraceInStutteringOrALoop() throws IOException {
        shell.counter("PROPERTY Done");
        shell.run("check -lncheck final $/Counter").exits(13).says(": Stuttering\n");
        shell.module("Flip", "VARIABLE b\nNext == b' = ~b\nSpec == b = TRUE /\\ [][Next]_b /\\ WF_b(Next)\nP == <>[]b");
        shell.write("Flip.cfg", "SPECIFICATION Spec PROPERTY P");
        shell.run("check $/Flip").exits(13).says("\nb = TRUE\n", "\nBack to state 1: <Next line 3,");
    }

    @Test
    void marksTheInnermostExpressionOfAnError() {
        shell.run("check -inv <<1>>[x+1]=1 $/Counter").exits(76).says("State 2:", "Line 1, column 1 to line 1,",
                "    <<1>>[x+1]=1\n    ^^^^^^^^^^\n");
    }

    @Test
    void checksDeadlockUnlessTheFlagSaysNo() throws IOException {
        shell.write("Stuck.cfg", "SPECIFICATION Spec CONSTANT N = 1");
        shell.run("check -config Stuck $/Counter").exits(11).says("Error: Deadlock reached.");
        shell.run("check $/Counter -config $/Stuck.cfg -deadlock").exits(0);
    }

    @Test
    void goesOnAfterAViolationButStillFails() {
        shell.run("check -continue -inv Small $/Counter").exits(12).omits("No error").says("4 distinct states found");
    }

    @Test
    void addsALevelBoundAndAPostcondition() throws IOException {
        shell.run("check -invlevel 3 $/Counter").exits(12).says("State 3:").omits("State 4:");
        shell.module("After", "Holds == FALSE");
        shell.run("check -postCondition After!Holds $/Counter").exits(10);
    }

    @Test
    void readsAConfigurationInTheModulesFile() throws IOException {
        shell.write("One.tla", "---- MODULE One ----\nCONSTANT c\nASSUME c\n====\n---- CONFIG One ----\n"
                + "CONSTANT c = FALSE\n====");
        shell.run("check $/One").exits(10);
        shell.write("One.cfg", "CONSTANT c = TRUE");
        shell.run("check $/One").exits(0);
        shell.run("check -config $/One.tla $/One").exits(10);
    }

    @Test
    void isACalculatorWithoutAConfiguration() throws IOException {
        shell.module("Sum", "EXTENDS Naturals, TLC\nASSUME PrintT(1 + 2) /\\ PrintT([i \\in 1..99 |-> i])");
        shell.run("check $/Sum").exits(0).says("\n3\n", "99>>");
        shell.run("check -terse $/Sum").exits(0).says("...\n").omits("99>>");
        shell.run("check -userFile $/out.txt $/Sum").exits(0).omits("\n3\n");
        assertTrue(shell.read("out.txt").startsWith("3\n<<1, 2"));
    }

    @Test
    void namesTheActionsThatNeverFired() {
        shell.run("check -coverage 1 $/Counter").exits(0).says("\n<Add line ", " of module Counter>: 3:3\n  line ",
                "\nActions that never fired: Never.\n");
    }

    @Test
    void showsStatesThroughTheView() throws IOException {
        shell.counter("VIEW Parity");
        shell.run("check -view -inv x=0 $/Counter").exits(12).says("\nParity = 1\n").omits("name =");
    }

    @Test
    void acceptsTuningFlagsAndHidesWarningsOnRequest() {
        String flags = "-fpmem 0.5 -fpbits 1 -fp 130 -gzip -noGenerateSpecTE -modelcheck -cleanup -checkpoint 0 "
                + "-maxSetSize 100 -memory 64m --workers auto -generateSpecTE nomonolith $/Counter";
        shell.run("check " + flags).exits(0).says("with fp 130", "Warning: -generateSpecTE has no effect");
        shell.run("check -nowarning " + flags).exits(0).omits("Warning");
    }

    @Test
    void ordersModelValuesAsTheConfigurationIntroducesThem() throws IOException {
        shell.module("Pick", "EXTENDS TLC\nCONSTANT S\nASSUME PrintT(CHOOSE s \\in S : TRUE)");
        shell.write("Pick.cfg", "CONSTANTS z = z S = {y, z}");
        shell.run("check $/Pick").exits(0).says("\nz\n").omits("Warning");
    }

    @Test
    void searchesDepthFirst() {
        shell.run("check -dfid 9 -inv Small $/Counter").exits(12).says("depth-first", "State 3:");
    }

    @Test
    void simulatesTheSameBehavioursForOneSeed() throws IOException {
        shell.module("Walk", "EXTENDS Naturals\nVARIABLE x\nInit == x = 0\nNext == x' \\in 1..1000");
        shell.write("Walk.cfg", "INIT Init NEXT Next");
        for (String run : List.of("a 7", "b 7", "c 8")) {
            shell.run("check -workers 1 -depth 5 -simulate num=2,file=$/" + run.replace(" ", "/w -seed ") + " $/Walk")
                    .exits(0).says("in 2 behaviours");
        }
        assertTrue(shell.read("a/w_0_1").contains("STATE_5 ==\nx = "));
        assertEquals(shell.read("a/w_0_1"), shell.read("b/w_0_1"));
        assertNotEquals(shell.read("a/w_0_1"), shell.read("c/w_0_1"));
    }

    @Test
    void checksAModelFileUnderTheCommandLinesFlags() throws IOException {
        shell.write("Small.tlamodel", """
                format: 1
                spec: Counter.tla
                specification: Spec
                constants: [{name: N, value: 2 + 3}]
                invariants: [x < 4]
                evaluate: N * N
                options: {workers: 1, flags: -deadlock -fp 3}
                """);
        shell.run("check $/Small.tlamodel").exits(12)
                .says("equals\n25\n", "with fp 3", "with 1 worker.", "Invariant x < 4 is violated.", "State 5:");
        shell.run("check -continue -fp 4 $/Small.tlamodel").exits(12).says("with fp 4", "6 distinct states found");
    }

    @Test
    void letsOnlyTheCommandLineAllowPrograms() throws IOException {
        shell.module("Exec", "EXTENDS IOUtils\nASSUME IOExec(<<\"true\">>).exitValue = 0");
        shell.write("Exec.tlamodel", "format: 1\nspec: Exec.tla\noptions: {flags: -allowExec}");
        shell.run("check $/Exec.tlamodel").exits(10).says("-allowExec");
        shell.run("check -allowExec $/Exec.tlamodel").exits(0);
    }
}
