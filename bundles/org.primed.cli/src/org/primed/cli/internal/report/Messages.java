package org.primed.cli.internal.report;

import java.time.Duration;
import java.util.List;
import org.primed.checker.CheckEvent.Statistics;
import org.primed.language.Specification;
import org.primed.syntax.Diagnostic;

/** What differs between the text for people and that of {@code -tool}. */
interface Messages {
    void plain(Code code, String text);

    void warning(String text);

    void error(Code code, String text);

    /** {@code number} counts from 1; {@code text} is what follows it. */
    void state(Code code, int number, String text);

    /** What the spec prints. */
    void printed(String text);

    /** {@code diagnostics} are those of the specification that are to be shown. */
    void parsed(Specification specification, List<Diagnostic> diagnostics);

    /** Shows progress in a way that leaves no line behind, where there is one. Returns whether it did. */
    boolean showsLive(Statistics statistics);

    Duration progressInterval();

    /** As the last line gives the time taken. */
    String duration(Duration elapsed);
}
