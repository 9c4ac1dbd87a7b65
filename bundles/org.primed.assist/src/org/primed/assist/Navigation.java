package org.primed.assist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
                .flatMap(symbol -> neighbours(analyser, snapshot.source(), symbol).stream()
                        .map(other -> other == snapshot.source() ? snapshot : analyser.analyse(other))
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

    /** A source itself, then the other files that may be able to name a symbol. */
    static List<Source> neighbours(Analyser analyser, Source source, Symbol symbol) {
        if (symbol instanceof Symbol.Bound || symbol instanceof Symbol.Parameter
                || symbol instanceof Symbol.Other other && other.kind() == Symbol.Other.Kind.STEP) {
            return List.of(source);
        }
        Source home = symbol.range().source();
        var found = new LinkedHashMap<String, Source>();
        Stream.of(List.of(source), users(home, analyser.beside(List.of(source, home), ".tla")),
                analyser.beside(List.of(source, home), ".cfg").stream()
                        .filter(config -> config.text().contains(symbol.range().text())).toList())
                .flatMap(List::stream).forEach(other -> found.putIfAbsent(Texts.fileKey(other), other));
        return List.copyOf(found.values());
    }

    /** Judged by the words in their text, which spares resolving a large folder. A library module has many users. */
    private static List<Source> users(Source home, List<Source> modules) {
        var users = new ArrayList<>(List.of(home));
        var others = new ArrayList<>(modules);
        for (int i = 0; i < users.size() && home.path() != null; i++) {
            String name = users.get(i).moduleName();
            List<Source> more = others.stream().filter(other -> Texts.hasWord(other.text(), name)).toList();
            users.addAll(more);
            others.removeAll(more);
        }
        return home.path() == null ? modules : users;
    }

    private static List<Range> uses(Snapshot snapshot, Declared declared) {
        return snapshot.occurrences().stream().filter(found -> found.isWritten() && declared.is(found.symbol()))
                .map(Occurrence::range).distinct().toList();
    }
}
