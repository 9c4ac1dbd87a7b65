package org.primed.typeset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primed.syntax.FileException;

class TypesetCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"M, M.tex M.pdf", "-pdf M.tla, M.pdf", "-tex -out N M, N.tex", "-out N.pdf M, N.pdf",
        "-shade -latexCommand pdflatex M, M.tex M.pdf"})
    void flagsChooseTheOutputs(String arguments, String outputs) {
        assertEquals(Stream.of(outputs.split(" ")).map(Path::of).toList(),
                TypesetCommand.parse(List.of(arguments.split(" "))).outputs());
    }

    @ParameterizedTest
    @CsvSource({"-number, Name one module", "-fast M, no option -fast", "-grayLevel 2 M, from 0 to 1",
        "M -out, needs a value"})
    void badArgumentsAreExplained(String arguments, String cause) {
        String message = assertThrows(IllegalArgumentException.class,
                () -> TypesetCommand.parse(List.of(arguments.split(" ")))).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void encodingAndLineEndsChangeNothing() throws IOException {
        Path module = folder.resolve("Showcase.tla");
        Files.writeString(module, Samples.showcase().text().replace("\n", "\r\n"), StandardCharsets.UTF_16);
        List<Path> written = TypesetCommand.parse(List.of(module.toString())).run();
        assertEquals(Typesetter.latex(Samples.showcase(), TypesetOptions.DEFAULT),
                Files.readString(written.getFirst()));
        assertTrue(Files.readString(written.getLast(), StandardCharsets.ISO_8859_1).startsWith("%PDF-"));
    }

    @Test
    void anUnwritableOutputIsNamed() throws IOException {
        Path module = Files.writeString(folder.resolve("M.tla"), Samples.module("").text());
        Path output = folder.resolve("missing/M.pdf");
        TypesetCommand command = new TypesetCommand(module, List.of(output), TypesetOptions.DEFAULT);
        assertTrue(assertThrows(FileException.class, command::run).getMessage().contains(output.toString()));
    }
}
