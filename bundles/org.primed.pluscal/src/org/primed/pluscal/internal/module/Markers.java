package org.primed.pluscal.internal.module;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** The two marker lines: {@code beginTail} is the rest of the first one, {@code body} the lines between them. */
public record Markers(Range begin, Range beginTail, Range body) {
    private static final Pattern MARKER = Pattern.compile("(BEGIN|END) +TRANSLATION\\b");
    private static final Pattern LEAD = Pattern.compile("\\s*(?:[\\\\(]\\*[*\\s]*)+");

    /** Empty if the module has neither marker. */
    public static Optional<Markers> find(Source source) {
        Range begin = null;
        for (Matcher found = MARKER.matcher(source.text()); found.find();) {
            int line = source.line(found.start());
            int lineStart = source.lineStart(line);
            if (!LEAD.matcher(source.text()).region(lineStart, found.start()).matches()) {
                continue;
            }
            Range marker = new Range(source, found.start(), found.end());
            if (found.group(1).equals("BEGIN") != (begin == null)) {
                throw unpaired(begin == null ? marker : begin);
            }
            if (begin != null) {
                int tailEnd = source.lineStart(begin.line()) + source.lineText(begin.line()).length();
                return Optional.of(new Markers(begin, new Range(source, begin.end(), tailEnd),
                        new Range(source, source.lineStart(begin.line() + 1), lineStart)));
            }
            begin = marker;
        }
        if (begin != null) {
            throw unpaired(begin);
        }
        return Optional.empty();
    }

    private static Refusal unpaired(Range marker) {
        return new Refusal("pluscal-markers", marker,
                "The translation needs a `\\* BEGIN TRANSLATION` line and, after it, a `\\* END TRANSLATION` line.");
    }
}
