package org.primed.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.primed.cli.UsageException;
import org.primed.cli.internal.flags.Flag;
import org.primed.cli.internal.flags.FlagReader;
import org.primed.cli.internal.flags.Flags;
import org.primed.language.Loader;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.DiagnosticText;
import org.primed.syntax.Parser;
import org.primed.syntax.TextFile;

/** {@code primed parse}. */
final class ParseCommand {
    private ParseCommand() {
    }

    static int run(List<String> arguments, Console console) throws UsageException {
        var known = EnumSet.of(Flag.SYNTAX_ONLY, Flag.ERROR_CODES, Flag.LIBRARY);
        if (Commands.asksForHelp(arguments)) {
            return Commands.show(console, Flag.help("primed parse [flags] Spec[.tla]...", known));
        }
        var flags = new Flags();
        new FlagReader(flags, known, Path.of("")).read(arguments);
        if (flags.files.isEmpty()) {
            throw new UsageException("Name the module to parse.");
        }
        var loader = new Loader(flags.libraryPath(console.environment()));
        boolean failed = false;
        for (Path file : flags.files) {
            Path module = Flags.withExtension(file, ".tla");
            try {
                failed |= report(module, flags.syntaxOnly
                        ? Parser.module(TextFile.read(module).source(module)).diagnostics()
                        : loader.load(TextFile.read(module).source(module)).diagnostics(), console);
            } catch (IOException failure) {
                console.out().println("Error: " + failure.getMessage());
                failed = true;
            }
        }
        return failed ? ExitStatus.SPEC_ERROR : ExitStatus.SUCCESS;
    }

    /** Returns whether there is an error. */
    private static boolean report(Path module, List<Diagnostic> diagnostics, Console console) {
        int errors = 0;
        for (Diagnostic diagnostic : diagnostics) {
            console.out().println(DiagnosticText.render(diagnostic));
            errors += diagnostic.isError() ? 1 : 0;
        }
        console.out().println(module + ": " + (errors == 0 ? "no" : errors) + (errors == 1 ? " error." : " errors."));
        return errors > 0;
    }
}
