package org.primed.assist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.primed.language.SourceProvider;
import org.primed.pluscal.TranslatorOptions;
import org.primed.syntax.Parser;
import org.primed.syntax.Source;

/** Snapshots of texts in which {@code ‸} marks the caret. */
record Specs(Analyser analyser, Snapshot snapshot, int caret) {
    static final String CARET = "‸";

    static String module(String name, String body) {
        return "---- MODULE " + name + " ----\n" + body + "\n====\n";
    }

    static Analyser newAnalyser() {
        return new Analyser(List.of(), SourceProvider.DISK, TranslatorOptions.DEFAULT);
    }

    /** Module M, which is no file. */
    static Specs of(String body) {
        return of("M.tla", null, module("M", body));
    }

    /** Writes files, given as names and texts in turn, and analyses the one with the caret. */
    static Specs in(Path folder, String... files) throws IOException {
        for (int i = 0; i < files.length; i += 2) {
            Files.writeString(folder.resolve(files[i]), files[i + 1].replace(CARET, ""));
        }
        int marked = IntStream.range(0, files.length).filter(i -> files[i].contains(CARET)).findFirst().orElseThrow();
        return of(files[marked - 1], folder.resolve(files[marked - 1]), files[marked]);
    }

    private static Specs of(String name, @Nullable Path path, String text) {
        Analyser analyser = newAnalyser();
        return new Specs(analyser, analyser.analyse(new Source(name, path, text.replace(CARET, ""))),
                text.indexOf(CARET));
    }

    Source source() {
        return snapshot.source();
    }

    /** The module's body after some edits. */
    String after(List<Edit> edits) {
        String text = Edit.apply(source().text(), edits);
        return text.substring(text.indexOf('\n') + 1, text.lastIndexOf("\n===="));
    }

    List<String> problems() {
        return snapshot.diagnostics().stream().map(found -> found.range().text() + ": " + found.code()).toList();
    }

    /** The trees of a source, without their places and with one spelling for each operator. */
    static String treeOf(Source source) {
        return Parser.modules(source).tree().toString().replaceAll(Pattern.quote(source.name()) + ":\\d+:\\d+", "");
    }
}
