package org.primed.typeset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.primed.syntax.FileException;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;
import org.primed.typeset.internal.ArgumentReader;

/** Typesets a file. An output whose name ends in {@code .pdf} is a PDF, and any other is LaTeX. */
public record TypesetCommand(Path module, List<Path> outputs, TypesetOptions options) {
    /** One line for each flag, for a command's help. */
    public static final String FLAGS = """
              -tex, -pdf       write only the LaTeX, or only the PDF
              -out NAME        write NAME.tex and NAME.pdf; only that file if NAME ends in .tex or .pdf
              -number          number the lines
              -noshade         leave comments unshaded
              -grayLevel G     shade them from 0 (black) to 1 (white); the default is 0.92
              -noProlog        leave out the text before the module
              -noEpilog        leave out the text after it
              -ptSize N        the size of the type, from 6 to 14; the default is 10
              -letter          US Letter paper instead of A4
            """;

    /** @throws IllegalArgumentException with a message for the user */
    public static TypesetCommand parse(List<String> arguments) {
        return new ArgumentReader().read(arguments);
    }

    /** Returns the files written. */
    public List<Path> run() throws FileException {
        Source source = TextFile.read(module).source(module);
        for (Path output : outputs) {
            if (output.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
                write(output, Typesetter.pdf(source, options));
            } else {
                TextFile.of(Typesetter.latex(source, options)).write(output);
            }
        }
        return outputs;
    }

    private static void write(Path output, byte[] bytes) throws FileException {
        try {
            Files.write(output, bytes);
        } catch (IOException failure) {
            throw new FileException("write", output, failure);
        }
    }
}
