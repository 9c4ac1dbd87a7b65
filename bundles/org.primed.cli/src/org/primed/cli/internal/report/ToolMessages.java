package org.primed.cli.internal.report;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import org.primed.checker.CheckEvent.Statistics;
import org.primed.language.Specification;
import org.primed.syntax.Diagnostic;

/** The messages of {@code -tool}, framed as the Toolbox and the VS Code extension expect. */
record ToolMessages(PrintWriter out) implements Messages {
    private static final String MARK = "@!@!@";
    private static final int PLAIN = 0;
    private static final int ERROR = 1;
    private static final int WARNING = 3;
    private static final int STATE = 4;

    @Override
    public void plain(Code code, String text) {
        frame(code, PLAIN, text);
    }

    @Override
    public void warning(String text) {
        frame(Code.GENERAL, WARNING, text);
    }

    @Override
    public void error(Code code, String text) {
        frame(code, ERROR, text);
    }

    @Override
    public void state(Code code, int number, String text) {
        frame(code, STATE, number + ": " + text + "\n");
    }

    /** A spec's text must not pass for a frame. */
    @Override
    public void printed(String text) {
        out.println(text.replace(MARK, "@!@ !@"));
    }

    @Override
    public void parsed(Specification specification, List<Diagnostic> diagnostics) {
        plain(Code.PARSING, "Parsing...");
        SanyText.lines(specification.modules(), diagnostics).forEach(this::printed);
        // The extension would take any other words for more of the last message.
        plain(Code.PARSED, "SANY finished.");
        if (specification.hasErrors()) {
            error(Code.GENERAL, "The spec has errors, so nothing was checked.");
        }
    }

    @Override
    public boolean showsLive(Statistics statistics) {
        return false;
    }

    @Override
    public Duration progressInterval() {
        return Duration.ofSeconds(5);
    }

    @Override
    public String duration(Duration elapsed) {
        return elapsed.toMillis() + "ms";
    }

    private void frame(Code code, int severity, String text) {
        out.println(MARK + "STARTMSG " + code.number() + ":" + severity + " " + MARK);
        printed(text);
        out.println(MARK + "ENDMSG " + code.number() + " " + MARK);
    }
}
