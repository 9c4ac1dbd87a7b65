package org.primed.pluscal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.primed.pluscal.internal.module.FlagReader;
import org.primed.syntax.FileException;

/** The arguments of the translator's command line: flags, and one file whose {@code .tla} may be left out. */
public record TranslatorCommand(Path module, TranslatorOptions options) {
    /** One line for each flag, for a command's help. */
    public static final String FLAGS = """
              -wf, -sf         weak or strong fairness for each process that is not marked fair
              -wfNext          weak fairness of Next
              -nof             no fairness, whatever the algorithm says
              -termination     put PROPERTY Termination in the .cfg; implies -wf unless fairness is given
              -label           add the labels that are missing
              -reportLabels    add them, and say where
              -labelRoot NAME  name added labels NAME1, NAME2, ... (default Lbl_)
              -lineWidth N     wrap lists at column N (default 78, at least 60)
              -noDoneDisjunct  leave Terminating out of Next
              -nocfg           do not write the .cfg
              -noold           do not keep the module's previous text as .old
            """;

    /** @throws IllegalArgumentException with a message for the user */
    public static TranslatorCommand parse(List<String> arguments) {
        List<String> flags = new ArrayList<>();
        List<String> files = new ArrayList<>();
        boolean isValue = false;
        for (String argument : arguments) {
            (isValue || argument.startsWith("-") ? flags : files).add(argument);
            isValue = !isValue && FlagReader.takesValue(argument);
        }
        TranslatorOptions options = TranslatorOptions.DEFAULT.with(flags);
        if (files.size() != 1) {
            throw new IllegalArgumentException("Name one module to translate.");
        }
        String file = files.getFirst();
        return new TranslatorCommand(Path.of(file.toLowerCase(Locale.ROOT).endsWith(".tla") ? file : file + ".tla"),
                options);
    }

    public FileTranslation run() throws FileException {
        return FileTranslation.run(module, options);
    }
}
