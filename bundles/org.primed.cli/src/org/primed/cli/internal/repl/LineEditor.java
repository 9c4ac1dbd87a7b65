package org.primed.cli.internal.repl;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Lines from a terminal, with editing, completion of names, and a history that outlasts the session. */
final class LineEditor implements Lines, AutoCloseable {
    private final Session session;
    private final Terminal terminal;
    private final LineReader reader;

    LineEditor(Session session) throws IOException {
        this.session = session;
        terminal = TerminalBuilder.builder().system(true).dumb(true).graphemeCluster(false).build();
        terminal.handle(Terminal.Signal.INT, _ -> session.cancel());
        // Backslashes, primes and `!` are TLA+ here, rather than a shell's escapes, quotes and history references.
        reader = LineReaderBuilder.builder().terminal(terminal).parser(new Words()).completer(this::complete)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .variable(LineReader.HISTORY_FILE, Path.of(System.getProperty("user.home"), ".primed", "repl-history"))
                .build();
    }

    @Override
    public @Nullable String read(boolean continues) {
        try {
            return reader.readLine(continues ? "   | " : "tla> ");
        } catch (UserInterruptException discarded) {
            return "";
        } catch (EndOfFileException end) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        try (terminal) {
            reader.getHistory().save();
        }
    }

    private void complete(LineReader source, ParsedLine line, List<Candidate> candidates) {
        session.names().forEach(name -> candidates.add(new Candidate(name, name, null, null, null, null, false)));
    }

    private static final class Words extends DefaultParser {
        Words() {
            setEscapeChars(new char[0]);
            setQuoteChars(new char[0]);
        }

        @Override
        public boolean isDelimiterChar(CharSequence buffer, int at) {
            return !Character.isLetterOrDigit(buffer.charAt(at)) && "_!".indexOf(buffer.charAt(at)) < 0;
        }
    }
}
