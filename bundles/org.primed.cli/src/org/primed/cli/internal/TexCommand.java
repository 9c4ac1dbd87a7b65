package org.primed.cli.internal;

import java.util.List;
import org.primed.cli.UsageException;
import org.primed.syntax.FileException;
import org.primed.typeset.TypesetCommand;

/** {@code primed tex}. */
final class TexCommand {
    private TexCommand() {
    }

    static int run(List<String> arguments, Console console) throws UsageException, FileException {
        if (Commands.asksForHelp(arguments)) {
            return Commands.show(console, "Usage: primed tex [flags] Spec[.tla]\n\n" + TypesetCommand.FLAGS);
        }
        TypesetCommand command;
        try {
            command = TypesetCommand.parse(arguments);
        } catch (IllegalArgumentException refusal) {
            throw new UsageException(String.valueOf(refusal.getMessage()));
        }
        command.run().forEach(file -> console.out().println("Wrote " + file + "."));
        return ExitStatus.SUCCESS;
    }
}
