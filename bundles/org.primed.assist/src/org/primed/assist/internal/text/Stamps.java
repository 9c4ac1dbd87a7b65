package org.primed.assist.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.primed.assist.Edit;
import org.primed.pluscal.PlusCal;
import org.primed.pluscal.TranslatorOptions;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Keeps a translation up to date through a change of spelling that it shares with its algorithm. */
public final class Stamps {
    /** With this flag an algorithm is read whether or not its labels were added by the translator. */
    private static final TranslatorOptions OPTIONS = TranslatorOptions.DEFAULT.with(List.of("-label"));

    private Stamps() {
    }

    /** The edits, which add no line, and one for the translation's checksums if those were right before. */
    public static List<Edit> keep(Source module, List<Edit> edits) {
        Optional<Range> body = PlusCal.translationRange(module);
        if (edits.isEmpty() || body.isEmpty() || !PlusCal.check(module, OPTIONS).isEmpty()) {
            return edits;
        }
        int start = body.get().start();
        Stream<Edit> stamp = PlusCal.stamp(Texts.withText(module, Edit.apply(module.text(), edits)), OPTIONS).stream()
                .filter(line -> !module.text().startsWith(line, start))
                .map(line -> new Edit(start, Texts.endOfLine(module, start), line));
        return Edit.sorted(Stream.concat(edits.stream(), stamp).toList());
    }
}
