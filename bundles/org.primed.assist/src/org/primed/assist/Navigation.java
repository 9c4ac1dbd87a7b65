package org.primed.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.primed.assist.internal.names.Declared;
import org.primed.assist.internal.text.Texts;
import org.primed.language.Occurrence;
import org.primed.language.term.Symbol;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Leads from a name to its declaration and its uses, and between an algorithm and its translation. */
public final class Navigation {
    private Navigation() {
    }

    /** The range's source has no path if it is a library module. */
    public static Optional<Range> definition(Snapshot snapshot, int offset) {
        return snapshot.occurrenceAt(offset).map(found -> found.symbol().range());
    }

    /** Where the same source names what is at an offset. */
    public static List<Range> occurrences(Snapshot snapshot, int offset) {
        return snapshot.occurrenceAt(offset).map(found -> uses(snapshot, Declared.of(found.symbol())))
                .orElse(List.of());
    }

    /** The same, also in the modules and {@code .cfg} files beside this source and beside the declaration. */
    public static List<Range> references(Analyser analyser, Snapshot snapshot, int offset) {
        return snapshot.occurrenceAt(offset).map(Occurrence::symbol).stream()
                .flatMap(symbol -> neighbours(analyser, snapshot, symbol).stream()
                        .flatMap(other -> uses(other, Declared.of(symbol)).stream())).toList();
    }

    /** The TLA+ for the PlusCal at an offset, or the PlusCal for the TLA+. */
    public static Optional<Range> counterpart(Source module, int offset) {
        return PlusCal.sourceMap(module).flatMap(map -> {
            int first = Texts.startOfLine(module, offset);
            // A caret is often between tokens, or on one that has no counterpart; the rest of its line serves then.
            return IntStream.concat(IntStream.range(offset, Texts.endOfLine(module, offset)),
                    IntStream.range(first, offset).map(place -> offset - 1 - place + first))
                    .mapToObj(place -> map.toAlgorithm(place).or(() -> map.toTranslation(place)))
                    .flatMap(Optional::stream).findFirst();
        });
    }

    /** The snapshot itself, then those of the other files that can name a symbol. */
    static List<Snapshot> neighbours(Analyser analyser, Snapshot snapshot, Symbol symbol) {
        boolean isLocal = symbol instanceof Symbol.Bound || symbol instanceof Symbol.Parameter
                || symbol instanceof Symbol.Other other && other.kind() == Symbol.Other.Kind.STEP;
        var found = new LinkedHashMap<String, Snapshot>();
        found.put(Texts.fileKey(snapshot.source()), snapshot);
        for (Source centre : isLocal ? List.<Source>of() : List.of(snapshot.source(), symbol.range().source())) {
            for (String extension : List.of(".tla", ".cfg")) {
                analyser.beside(centre, extension)
                        .forEach(other -> found.computeIfAbsent(Texts.fileKey(other), _ -> analyser.analyse(other)));
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Range> uses(Snapshot snapshot, Declared declared) {
        return snapshot.occurrences().stream().filter(found -> found.isWritten() && declared.is(found.symbol()))
                .map(Occurrence::range).distinct().toList();
    }
}
