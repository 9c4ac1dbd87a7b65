package org.primed.checker.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.primed.checker.Value;

class FilesAndProgramsTest {
    private static final String TEXT = "[format |-> \"TXT\", charset |-> \"UTF-8\", openOptions |-> <<%s>>]";

    @TempDir
    Path folder;
    private Sandbox sandbox;

    @BeforeEach
    void load() throws IOException {
        sandbox = new Sandbox(folder, "EXTENDS Integers, TLC, TLCExt, Json, CSV, IOUtils, SVG");
    }

    @Test
    void jsonIsWrittenAndReadBack() throws Exception {
        sandbox.evaluate("JsonSerialize(\"new/a.json\", [a |-> <<1, \"b\">>]) /\\ ndJsonSerialize(\"b\", <<1, {2}>>)");
        assertEquals("{\"a\":[1,\"b\"]}\n", Files.readString(folder.resolve("new/a.json")));
        assertEquals("1\n[2]\n", Files.readString(folder.resolve("b")));
        sandbox.assertValue("[a |-> <<1, \"b\">>]", "JsonDeserialize(\"new/a.json\")");
        sandbox.assertValue("<<1, <<2>>>>", "ndJsonDeserialize(\"b\")");
    }

    @Test
    void jsonThatTlaHasNoValueForIsNotRounded() throws Exception {
        Files.writeString(folder.resolve("a"), "[null, 1.5, 2.0, 3000000000, 1e999999999, {}]");
        sandbox.assertValue("<<TLCModelValue(\"null\"), \"1.5\", 2, \"3000000000\", \"1e999999999\", <<>>>>",
                "JsonDeserialize(\"a\")");
    }

    @Test
    void filesSavedOnWindowsAreRead() throws Exception {
        Files.writeString(folder.resolve("a"), "\uFEFF1\r\n\r\n\"é\"\r\n", StandardCharsets.UTF_16LE);
        Files.writeString(folder.resolve("b"), "\uFEFFx|\r\n\r\n");
        assertEquals("<<1, \"é\">>", sandbox.evaluate("ndJsonDeserialize(\"a\")").toTla());
        sandbox.assertValue("<<[a |-> \"x\", b |-> \"\"]>>", "CSVRead(<<\"a\", \"b\">>, \"|\", \"b\")");
    }

    @Test
    void brokenJsonIsReportedWithItsPlace() throws IOException {
        Files.writeString(folder.resolve("lines"), "1\n\n{a}\n");
        Files.writeString(folder.resolve("cut"), "[1,");
        Files.writeString(folder.resolve("deep"), "[".repeat(100_000));
        sandbox.assertFails("ndJsonDeserialize(\"lines\")", "lines is not JSON at line 3, column");
        sandbox.assertFails("JsonDeserialize(\"lines\")", "lines is not JSON at line 3");
        sandbox.assertFails("JsonDeserialize(\"cut\")", "cut ends before its JSON value does");
        sandbox.assertFails("JsonDeserialize(\"deep\")", "nested too deeply");
        sandbox.assertFails("JsonDeserialize(\"absent\")", "cannot read absent: there is no such file");
    }

    @Test
    void csvLinesAreAppendedAndCounted() throws Exception {
        sandbox.assertValue("0", "CSVRecords(\"a\")");
        sandbox.evaluate("CSVWriteRecord([p |-> 1, q |-> {2}], \"#\", TRUE, \"a\")");
        sandbox.evaluate("CSVWrite(\"%2$s#%1$s\", <<3, \"x\">>, \"a\")");
        assertEquals("p#q\n1#{2}\n\"x\"#3\n", Files.readString(folder.resolve("a")));
        sandbox.assertValue("3", "CSVRecords(\"a\")");
        sandbox.assertValue("[p |-> \"1\", q |-> \"{2}\"]", "CSVRead(<<\"p\", \"q\">>, \"#\", \"a\")[2]");
        sandbox.assertFails("CSVRead(<<\"p\", \"q\">>, \",\", \"a\")", "line 1 of a has only 1 of 2 columns");
        sandbox.assertFails("CSVWrite(\"%2$s\", <<1>>, \"a\")", "does not fit its 1 parameters");
    }

    @Test
    void serializedValuesComeBackUnchanged() throws Exception {
        String value = "{[a |-> 1 .. 99], [a |-> {TLCModelValue(\"m\")}]}";
        sandbox.evaluate("IOSerialize(" + value + ", \"plain\", FALSE)");
        sandbox.evaluate("IOSerialize(" + value + ", \"packed\", TRUE)");
        sandbox.assertValue(value, "IODeserialize(\"plain\", FALSE)");
        sandbox.assertValue(value, "IODeserialize(\"packed\", TRUE)");
        sandbox.assertFails("IODeserialize(\"packed\", FALSE)", "is not what Primed's IOSerialize writes without");
        sandbox.assertFails("IODeserialize(\"Root.tla\", TRUE)", "is not what Primed's IOSerialize writes with");
    }

    @Test
    void textFilesReportFailureInTheirResult() throws Exception {
        String append = "Serialize(\"ab\", \"a\", " + TEXT.formatted("\"CREATE\", \"APPEND\"") + ").exitValue";
        sandbox.assertValue("<<0, 0>>", "<<" + append + ", " + append + ">>");
        sandbox.assertValue("\"abab\"", "Deserialize(\"a\", " + TEXT.formatted("") + ").stdout");
        sandbox.assertValue("1", "Serialize(\"c\", \"a\", " + TEXT.formatted("\"CREATE_NEW\"") + ").exitValue");
        sandbox.assertValue("1", "Deserialize(\"absent\", " + TEXT.formatted("") + ").exitValue");
        sandbox.assertFails("Serialize(\"c\", \"a\", " + TEXT.formatted("\"SHRED\"") + ")", "openOptions");
    }

    @Test
    void framesAreNumbered() throws Exception {
        sandbox.assertValue("0", "SVGSerialize(Svg(<<>>, <<>>), \"frame\", 7).exitValue");
        assertEquals("<svg></svg>", Files.readString(folder.resolve("frame7.svg")));
    }

    @Test
    void programsNeedPermission() {
        sandbox.assertFails("IOExec(<<\"touch\", \"ran\">>)", "-allowExec");
        sandbox.assertFails("IOEnvExec([A |-> 1], <<\"touch\", \"ran\">>)", "-allowExec");
        sandbox.assertFails("IOExecTemplate(<<\"touch\", \"%s\">>, <<\"ran\">>)", "-allowExec");
        sandbox.assertFails("IOEnvExecTemplate(<<>>, <<\"touch\", \"%s\">>, <<\"ran\">>)", "-allowExec");
        assertFalse(Files.exists(folder.resolve("ran")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void programsRunInTheWorkingFolderWithTheirVariables() throws Exception {
        sandbox.options.allowsExec = true;
        sandbox.assertValue("[exitValue |-> 3, stdout |-> \"{1} b\\n\", stderr |-> \"Root.tla\\n\"]",
                "IOEnvExecTemplate([A |-> {1}], <<\"sh\", \"-c\", \"cat; echo $A %2$s; ls >&2; exit 3\">>, "
                        + "<<\"a\", \"b\">>)");
        sandbox.assertFails("IOExec(<<\"./absent\">>)", "cannot run ./absent");
        sandbox.assertFails("IOExec(<<>>)", "the command is empty");
        assertEquals(new Value.Text(System.getenv("PATH")), sandbox.evaluate("IOEnv.PATH"));
    }
}
