package org.primed.assist;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.primed.assist.internal.names.Declared;
import org.primed.assist.internal.names.Mentions;
import org.primed.assist.internal.rename.ModelRename;
import org.primed.assist.internal.rename.RenameRules;
import org.primed.assist.internal.text.Alignment;
import org.primed.assist.internal.text.Meaning;
import org.primed.assist.internal.text.Stamps;
import org.primed.assist.internal.text.Texts;
import org.primed.language.Occurrence;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.model.ModelFile;
import org.primed.model.config.Config;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/**
 * Renames a symbol in the modules, {@code .cfg} files and models beside the source and beside the declaration. Names
 * that an INSTANCE matches without a WITH are renamed together.
 */
public final class Rename {
    /** The edits for one file, whose offsets are in the source's text. */
    public record FileEdits(Source source, List<Edit> edits) {
        public Source result() {
            return Texts.withText(source, Edit.apply(source.text(), edits));
        }
    }

    private final Analyser analyser;
    private final Range written;
    private final List<Snapshot> snapshots;
    private final Set<Declared> targets;

    private Rename(Analyser analyser, Range written, List<Snapshot> snapshots, Set<Declared> targets) {
        this.analyser = analyser;
        this.written = written;
        this.snapshots = snapshots;
        this.targets = targets;
    }

    /** Refuses what cannot be renamed at all. */
    public static Rename at(Analyser analyser, Snapshot snapshot, int offset) throws RefusedException {
        Occurrence occurrence = snapshot.occurrenceAt(offset).orElseThrow(
                () -> new RefusedException("Put the caret on a name that is declared or defined."));
        RenameRules.requireRenamable(occurrence.symbol());
        var snapshots = new LinkedHashMap<>(Map.of(Texts.fileKey(snapshot.source()), snapshot));
        var targets = new HashSet<Declared>();
        var waiting = new ArrayDeque<>(List.of(occurrence.symbol()));
        while (!waiting.isEmpty()) {
            Symbol symbol = waiting.poll();
            if (targets.add(Declared.of(symbol))) {
                RenameRules.requireRenamable(symbol);
                for (Source other : Navigation.neighbours(analyser, snapshot.source(), symbol)) {
                    snapshots.computeIfAbsent(Texts.fileKey(other), _ -> analyser.analyse(other));
                }
                snapshots.values().forEach(other -> waiting.addAll(matchedWith(symbol, other)));
            }
        }
        return new Rename(analyser, occurrence.range(), List.copyOf(snapshots.values()), targets);
    }

    /** The name at the caret; of a proof step, only the label after its level. */
    public Range place() {
        return label(written);
    }

    public List<FileEdits> to(String name) throws RefusedException {
        RenameRules.requireName(name, written.start() < place().start());
        if (name.equals(place().text())) {
            return List.of();
        }
        var changes = new ArrayList<FileEdits>();
        for (Snapshot snapshot : snapshots) {
            List<Edit> edits = edits(snapshot, name);
            if (!edits.isEmpty()) {
                changes.add(new FileEdits(snapshot.source(), edits));
            }
        }
        verify(changes, name);
        for (Source model : analyser.beside(snapshots.stream().map(Snapshot::source).toList(), ModelFile.EXTENSION)) {
            String text = ModelRename.text(model, file -> analyser.read(file).map(analyser::load).findFirst(),
                    this::isTarget, place().text(), name);
            if (!text.equals(model.text())) {
                changes.add(new FileEdits(model, List.of(Edit.between(model.text(), text))));
            }
        }
        return List.copyOf(changes);
    }

    private List<Edit> edits(Snapshot snapshot, String name) throws RefusedException {
        Specification specification = snapshot.specification();
        if (specification == null || !seesTarget(specification)) {
            return List.of();
        }
        var occurrences = new ArrayList<>(snapshot.occurrences());
        if (snapshot.config() == null) {
            RenameRules.requireReadable(snapshot, place().text());
            if (Config.embeddedIn(snapshot.source(), specification.root().name()) instanceof Config embedded) {
                occurrences.addAll(Mentions.inConfig(embedded, specification));
            }
        }
        List<Range> ranges = occurrences.stream().filter(found -> found.isWritten() && isTarget(found.symbol()))
                .map(found -> label(found.range())).distinct().toList();
        if (ranges.stream().anyMatch(range -> snapshot.isInAlgorithm(range.start()))) {
            RenameRules.requireNewToAlgorithm(snapshot, name);
        }
        List<Edit> edits = ranges.stream().map(range -> Edit.replacing(range, name)).toList();
        return edits.isEmpty() ? edits
                : Stamps.keep(snapshot.source(), Alignment.keep(snapshot.source(), snapshot.tokens(), edits));
    }

    /** Resolves the result, since a clash may arise in any module that brings two others together. */
    private void verify(List<FileEdits> changes, String name) throws RefusedException {
        var results = new HashMap<String, Source>();
        var byPath = new HashMap<Path, Source>();
        for (FileEdits change : changes) {
            Source result = change.result();
            results.put(Texts.fileKey(result), result);
            Optional.ofNullable(result.path()).ifPresent(path -> byPath.put(Texts.normal(path), result));
        }
        for (Snapshot snapshot : snapshots) {
            Specification before = snapshot.specification();
            if (before != null && snapshot.config() == null && seesTarget(before)) {
                Source result = results.getOrDefault(Texts.fileKey(snapshot.source()), snapshot.source());
                if (result != snapshot.source()) {
                    Meaning.requireSameGrouping(Parser.modules(snapshot.source()).tree(), result);
                }
                RenameRules.requireNoClash(before, analyser.loadWith(byPath, result), name);
            }
        }
    }

    private boolean isTarget(Symbol symbol) {
        return targets.contains(Declared.of(symbol));
    }

    private boolean seesTarget(Specification specification) {
        return specification.modules().stream().map(module -> Texts.fileKey(module.source()))
                .anyMatch(file -> targets.stream().anyMatch(target -> target.file().equals(file)));
    }

    /** The other side of each unwritten substitution that has a symbol on one side. */
    private static List<Symbol> matchedWith(Symbol symbol, Snapshot snapshot) {
        List<Occurrence> unwritten = snapshot.occurrences().stream()
                .filter(found -> !found.isWritten() && found.symbol().name().equals(symbol.name())).toList();
        Set<Range> instances = unwritten.stream().filter(found -> Declared.of(symbol).is(found.symbol()))
                .map(Occurrence::range).collect(Collectors.toSet());
        return unwritten.stream().filter(found -> instances.contains(found.range())).map(Occurrence::symbol).toList();
    }

    private static Range label(Range name) {
        String text = name.text();
        int start = text.startsWith("<") ? text.indexOf('>') + 1 : 0;
        return new Range(name.source(), name.start() + start, name.start() + text.replaceAll("\\.+$", "").length());
    }
}
