package org.primed.pluscal.internal.module;

import org.primed.pluscal.Translation;
import org.primed.pluscal.internal.parse.Lexer;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Puts a translation between the module's markers, adding them after the algorithm's comment if there are none. */
public final class Placement {
    private Placement() {
    }

    public static Translation.Edit edit(Pipeline pipeline) {
        Range algorithm = pipeline.algorithm().range();
        Source source = algorithm.source();
        String lineEnd = lineEnd(source, algorithm.line());
        Stamp stamp = new Stamp(Stamp.checksum(pipeline.algorithm()), Stamp.checksum(pipeline.translation()));
        String body = (stamp.line() + pipeline.output().printed().text()).replace("\n", lineEnd);
        Markers markers = Markers.find(source).orElse(null);
        if (markers == null) {
            return insertion(algorithm, "\\* BEGIN TRANSLATION" + lineEnd + body + "\\* END TRANSLATION", lineEnd);
        }
        if (markers.begin().start() < algorithm.end() && algorithm.start() < markers.body().end()) {
            throw new Refusal("pluscal-markers", markers.begin(),
                    "The translation would overwrite the algorithm. Move both markers below its comment.");
        }
        // The Toolbox's checksums would describe a text that is gone.
        String tail = Stamp.TOOLBOX.matcher(markers.beginTail().text()).replaceFirst("");
        return new Translation.Edit(markers.beginTail().start(), markers.body().end(), tail + lineEnd + body);
    }

    private static Translation.Edit insertion(Range algorithm, String block, String lineEnd) {
        Source source = algorithm.source();
        int commentEnd = Lexer.commentEnd(source.text(), algorithm.end());
        if (commentEnd < 0) {
            throw new Refusal("pluscal-markers", new Range(source, algorithm.end() - 1, algorithm.end()),
                    "The comment that holds the algorithm is not closed with `*)`.");
        }
        int line = source.line(commentEnd);
        int endOfLine = source.lineStart(line) + source.lineText(line).length();
        boolean restIsBlank = source.text().substring(commentEnd, endOfLine).isBlank();
        return restIsBlank ? new Translation.Edit(endOfLine, endOfLine, lineEnd + block)
                : new Translation.Edit(commentEnd, commentEnd, lineEnd + block + lineEnd);
    }

    /** The line end that a line has; for the last line, that of the first. */
    public static String lineEnd(Source source, int line) {
        if (source.lineCount() == 1) {
            return "\n";
        }
        int ended = line < source.lineCount() ? line : 1;
        return source.text().substring(source.lineStart(ended) + source.lineText(ended).length(),
                source.lineStart(ended + 1));
    }
}
