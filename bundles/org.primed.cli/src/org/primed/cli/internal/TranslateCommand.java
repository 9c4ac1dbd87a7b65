package org.primed.cli.internal;

import java.util.List;
import org.primed.cli.UsageException;
import org.primed.pluscal.FileTranslation;
import org.primed.pluscal.TranslatorCommand;
import org.primed.syntax.DiagnosticText;
import org.primed.syntax.FileException;

/** {@code primed translate}. */
final class TranslateCommand {
    private TranslateCommand() {
    }

    static int run(List<String> arguments, Console console) throws UsageException, FileException {
        if (Commands.asksForHelp(arguments)) {
            return Commands.show(console, "Usage: primed translate [flags] Spec[.tla]\n\n" + TranslatorCommand.FLAGS);
        }
        TranslatorCommand command;
        try {
            command = TranslatorCommand.parse(arguments);
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()));
        }
        FileTranslation translation = command.run();
        translation.diagnostics().forEach(diagnostic -> console.out().println(DiagnosticText.render(diagnostic)));
        translation.written().forEach(file -> console.out().println("Wrote " + file + "."));
        return translation.succeeded() ? ExitStatus.SUCCESS : ExitStatus.OTHER_ERROR;
    }
}
