package org.primed.cli.internal.report;

import java.time.Duration;
import java.util.List;
import org.primed.checker.CheckEvent.Statistics;
import org.primed.cli.internal.Console;
import org.primed.language.Specification;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.DiagnosticText;

/** Messages for people, with a line of progress that is redrawn on a terminal. */
final class PlainMessages implements Messages {
    /** A line that wrapped could not be redrawn. */
    private static final int NARROW_TERMINAL = 79;

    private final Console console;
    private int liveWidth;

    PlainMessages(Console console) {
        this.console = console;
    }

    @Override
    public void plain(Code code, String text) {
        printed(text);
    }

    @Override
    public void warning(String text) {
        printed("Warning: " + text);
    }

    @Override
    public void error(Code code, String text) {
        printed("Error: " + text);
    }

    @Override
    public void state(Code code, int number, String text) {
        printed(code == Code.LOOP ? text.replaceFirst(":", " " + number + ":") + "\n"
                : "State " + number + ": " + text + "\n");
    }

    @Override
    public void printed(String text) {
        eraseLiveLine();
        console.out().println(text);
    }

    @Override
    public void parsed(Specification specification, List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            printed(DiagnosticText.render(diagnostic));
        }
        if (specification.hasErrors()) {
            error(Code.GENERAL, "The spec has errors, so nothing was checked.");
        }
    }

    @Override
    public boolean showsLive(Statistics now) {
        if (now.elapsed().toSeconds() == 0 || !console.isTerminal()) {
            return false;
        }
        String line = duration(now.elapsed()) + ": " + Figures.grouped(now.generated()) + " states, "
                + (now.distinct() < 0 ? Figures.grouped(now.behaviours()) + " behaviours"
                        : Figures.grouped(now.distinct()) + " distinct, " + Figures.grouped(now.queued())
                                + " queued, depth " + now.depth());
        eraseLiveLine();
        liveWidth = Math.min(line.length(), NARROW_TERMINAL);
        console.out().print(line.substring(0, liveWidth));
        return true;
    }

    @Override
    public Duration progressInterval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public String duration(Duration elapsed) {
        return (elapsed.toHours() > 0 ? Figures.twoDigits(elapsed.toHours()) + "h " : "")
                + (elapsed.toMinutes() > 0 ? Figures.twoDigits(elapsed.toMinutesPart()) + "min " : "")
                + Figures.twoDigits(elapsed.toSecondsPart()) + "s";
    }

    private void eraseLiveLine() {
        if (liveWidth > 0) {
            console.out().print("\r" + " ".repeat(liveWidth) + "\r");
            liveWidth = 0;
        }
    }
}
