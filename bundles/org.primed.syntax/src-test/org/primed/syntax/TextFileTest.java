package org.primed.syntax;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TextFileTest {
    private static final String TEXT = "\\* café “€”\r\nA == 1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void eachEncodingIsRecognisedAndKept(Encoding encoding) throws IOException {
        String mark = encoding.isMarked() ? "\uFEFF" : "";
        Path path = Files.write(folder.resolve("A b.tla"), (mark + TEXT).getBytes(encoding.charset()));
        TextFile file = TextFile.read(path);
        assertEquals(new TextFile(TEXT, encoding), file);
        file.withText(file.text() + "\nB == 2\n").write(path);
        assertArrayEquals((mark + TEXT + "\r\nB == 2\r\n").getBytes(encoding.charset()), Files.readAllBytes(path));
    }

    @Test
    void bytesOfAnotherCodePageSurviveASave() {
        byte[] bytes = {'a', (byte) 0x81, '?', (byte) 0x9D, (byte) 0xE9};
        assertArrayEquals(bytes, TextFile.decode(bytes).bytes());
    }

    @Test
    void whatTheCodePageLacksIsSavedAsUtf8() {
        assertEquals(TextFile.of("é ≜"), TextFile.decode(new TextFile("é ≜", Encoding.WINDOWS_1252).bytes()));
    }

    @Test
    void mixedLineEndsAreLeftAlone() {
        assertEquals("a\r\nb\nc\n", TextFile.of("a\r\nb\n").withText("a\r\nb\nc\n").text());
    }

    @Test
    void emptyFilesAreRead() {
        assertEquals(TextFile.of(""), TextFile.decode(new byte[0]));
        assertEquals("", TextFile.decode(new byte[] {(byte) 0xFF, (byte) 0xFE}).text());
    }

    @Test
    void failuresAreInPlainWords() {
        Path absent = folder.resolve("no").resolve("A.tla");
        assertEquals("Cannot read " + absent + ": there is no such file or folder.", failureToRead(absent));
        assertEquals("Cannot read " + folder + ": it is a folder.", failureToRead(folder));
        assertEquals("Cannot write " + absent + ": there is no such file or folder.",
                assertThrows(FileException.class, () -> TextFile.of("").write(absent)).getMessage());
    }

    @Test
    void aFilePastTheLimitIsRefused() throws IOException {
        Path path = folder.resolve("Big.tla");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(TextFile.MAX_BYTES + 1L);
        }
        assertEquals("Cannot read " + path + ": it is larger than the limit of 64 MB.", failureToRead(path));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writingKeepsLinksAndPermissionsAndLeavesNoDraft() throws IOException {
        Path target = Files.writeString(folder.resolve("A.tla"), "old");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("B.tla"), target);
        TextFile.of("new").write(link);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(target));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(target, link), files.sorted().toList());
        }
    }

    private static String failureToRead(Path path) {
        return assertThrows(FileException.class, () -> TextFile.read(path)).getMessage();
    }
}
