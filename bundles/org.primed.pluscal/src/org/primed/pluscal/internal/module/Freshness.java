package org.primed.pluscal.internal.module;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.primed.pluscal.internal.emit.ModuleWriter;
import org.primed.pluscal.internal.emit.Output;
import org.primed.pluscal.internal.tree.Token;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** Tells whether the translation in a module is that of its algorithm. */
public final class Freshness {
    private Freshness() {
    }

    public static Optional<Diagnostic> check(Pipeline pipeline) {
        Range algorithm = pipeline.algorithm().range();
        Markers markers = Markers.find(algorithm.source()).orElse(null);
        if (markers == null || markers.body().text().isBlank()) {
            return Optional.of(Diagnostic.warning("pluscal-untranslated",
                    firstLine(algorithm),
                    "The algorithm has not been translated."));
        }
        Stamp stamp = Stamp.read(markers).orElse(null);
        if (stamp != null) {
            if (!stamp.translation().equals(Stamp.checksum(markers.body()))) {
                return edited(markers);
            }
            return stamp.algorithm().equals(Stamp.checksum(pipeline.algorithm())) ? Optional.empty() : stale(markers);
        }
        if (matchesUnderSomeFlag(pipeline, Outline.of(markers.body()))) {
            return Optional.empty();
        }
        Matcher toolbox = Stamp.TOOLBOX.matcher(markers.beginTail().text());
        boolean edited = toolbox.find() && toolbox.group(1) != null
                && !toolbox.group(1).equals(Stamp.checksum(String.join("", markers.body().text().lines().toList())));
        return edited ? edited(markers) : stale(markers);
    }

    /** The line of checksums for the texts as they now are, if the translation has such a line. */
    public static Optional<String> stamp(Pipeline pipeline) {
        return Markers.find(pipeline.algorithm().range().source()).filter(markers -> Stamp.read(markers).isPresent())
                .map(markers -> new Stamp(Stamp.checksum(pipeline.algorithm()), Stamp.checksum(markers.body())))
                .map(stamp -> stamp.line().strip());
    }

    private static Range firstLine(Range range) {
        return new Range(range.source(), range.start(),
                range.start() + range.text().lines().findFirst().orElse("").length());
    }

    /** Another translator does not record the flags that it was given. */
    private static boolean matchesUnderSomeFlag(Pipeline pipeline, Map<String, List<Token>> found) {
        if (matches(Outline.of(pipeline.translation()), found)) {
            return true;
        }
        for (String flag : List.of("-wf", "-sf", "-wfNext", "-nof")) {
            Output output = ModuleWriter.write(pipeline.algorithm(), pipeline.options().with(List.of(flag)));
            Pipeline variant = new Pipeline(pipeline.algorithm(), pipeline.options(), List.of(), output);
            if (matches(Outline.of(variant.translation()), found)) {
                return true;
            }
        }
        return false;
    }

    private static boolean matches(Map<String, List<Token>> expected, Map<String, List<Token>> found) {
        return expected.keySet().equals(found.keySet()) && expected.entrySet().stream().allMatch(definition -> {
            String name = definition.getKey();
            List<Token> wanted = beforeStuttering(name, definition.getValue());
            List<Token> present = beforeStuttering(name, found.getOrDefault(name, List.of()));
            return wanted.size() == present.size() && Outline.commonPrefix(wanted, present) == wanted.size();
        });
    }

    /** Next without its last disjunct, if that is Terminating or, as older translators wrote, its body. */
    private static List<Token> beforeStuttering(String name, List<Token> tokens) {
        if (name.equals("Next") && (tokens.getLast().is("Terminating") || tokens.getLast().is("\"Done\""))) {
            for (int i = tokens.size() - 1; i > 0; i--) {
                if (tokens.get(i).is("\\/")) {
                    return tokens.subList(0, i);
                }
            }
        }
        return tokens;
    }

    private static Optional<Diagnostic> stale(Markers markers) {
        return Optional.of(Diagnostic.warning("pluscal-stale", markers.begin(),
                "This is not the translation of the algorithm as it now stands. Translate it again."));
    }

    private static Optional<Diagnostic> edited(Markers markers) {
        return Optional.of(Diagnostic.warning("pluscal-edited", markers.begin(),
                "The TLA+ translation has been edited by hand. Translating again will discard those edits."));
    }
}
