package org.primed.pluscal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primed.syntax.FileException;

class FileTranslationTest {
    private static final String MODULE = Modules.around("café --algorithm A { variable x; { a: x := 1 } }");
    private static final String MARKER = "\\* Add statements after this line.\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void keepsEncodingAndLineEnds(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        byte[] before = MODULE.replace("\n", "\r\n").getBytes(charset);
        Files.write(folder.resolve("M.tla"), before);
        assertTrue(run().succeeded());
        assertArrayEquals(Modules.translated(MODULE).replace("\n", "\r\n").getBytes(charset),
                Files.readAllBytes(folder.resolve("M.tla")));
        assertArrayEquals(before, Files.readAllBytes(folder.resolve("M.old")));
    }

    @Test
    void flagsSuppressTheOtherFiles() throws IOException {
        Files.writeString(folder.resolve("M.tla"), MODULE);
        assertEquals(List.of(folder.resolve("M.tla")), run("-nocfg", "-noold").written());
        assertFalse(Files.exists(folder.resolve("M.cfg")) || Files.exists(folder.resolve("M.old")));
    }

    @Test
    void anErrorWritesNothing() throws IOException {
        String broken = MODULE.replace(":=", "=");
        Files.writeString(folder.resolve("M.tla"), broken);
        assertFalse(run().succeeded());
        assertEquals(broken, Files.readString(folder.resolve("M.tla")));
        assertFalse(Files.exists(folder.resolve("M.cfg")) || Files.exists(folder.resolve("M.old")));
    }

    @Test
    void theConfigKeepsTheUsersPart() throws IOException {
        String generated = "SPECIFICATION Spec\nCONSTANT defaultInitValue = defaultInitValue\n";
        assertEquals(generated + "PROPERTY Termination\n" + MARKER + "INVARIANT Mine\n",
                configAfter("SPECIFICATION Spec\n" + MARKER + "INVARIANT Mine\n", "-termination"));
        assertEquals(generated + MARKER, configAfter(generated + "PROPERTY Termination\n" + MARKER));
    }

    @Test
    void linesTypedAboveTheMarkerAreKeptToo() throws IOException {
        assertEquals("SPECIFICATION Spec\nCONSTANT defaultInitValue = defaultInitValue\n" + MARKER + "CONSTANT N = 3\n",
                configAfter("SPECIFICATION Spec\nCONSTANT N = 3\n" + MARKER));
    }

    @Test
    void aConfigWithoutTheMarkerIsAllTheUsers() throws IOException {
        String own = "SPECIFICATION Live\nCONSTANT defaultInitValue = 0\n";
        assertEquals(MARKER + own, configAfter(own));
    }

    @ParameterizedTest
    @CsvSource({"-wf -sf M, only one of", "-lineWidth 10 M, at least 60", "M -lineWidth, needs a value",
        "-fast M, no option -fast", "-wf, Name one module", "M N, Name one module"})
    void badArgumentsAreExplained(String arguments, String cause) {
        String message = assertThrows(IllegalArgumentException.class,
                () -> TranslatorCommand.parse(List.of(arguments.split(" ")))).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private String configAfter(String config, String... flags) throws IOException {
        Files.writeString(folder.resolve("M.tla"), MODULE);
        Files.writeString(folder.resolve("M.cfg"), config);
        run(flags);
        return Files.readString(folder.resolve("M.cfg"));
    }

    private FileTranslation run(String... flags) throws FileException {
        List<String> arguments = new ArrayList<>(List.of(flags));
        arguments.add(folder.resolve("M").toString());
        return TranslatorCommand.parse(arguments).run();
    }
}
