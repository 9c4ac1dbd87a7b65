package org.primed.ui.model.internal.history;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.primed.model.Model;
import org.primed.model.ModelException;
import org.primed.model.ModelFile;
import org.primed.model.Part;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;
import org.primed.ui.model.internal.run.Targets;

/** Tells what has changed since a run. One of these reads each file once. */
public final class Changes {
    private final Map<Path, String> current = new HashMap<>();

    public enum Change { NONE, MODEL, SPEC }

    public Change since(Map<Path, String> digests) {
        List<Path> changed = digests.keySet().stream()
                .filter(file -> !current.computeIfAbsent(file, Changes::digestOnDisk).equals(digests.get(file)))
                .toList();
        if (changed.isEmpty()) {
            return Change.NONE;
        }
        return changed.stream().anyMatch(file -> file.toString().endsWith(Targets.SPEC)) ? Change.SPEC : Change.MODEL;
    }

    public static Map<Path, String> digests(List<Source> inputs) {
        var digests = new HashMap<Path, String>();
        for (Source input : inputs) {
            if (input.path() instanceof Path file) {
                digests.put(file, digest(significantText(input)));
            }
        }
        return digests;
    }

    static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private static String digestOnDisk(Path file) {
        try {
            return digest(significantText(TextFile.read(file).source(file)));
        } catch (IOException gone) {
            return "";
        }
    }

    /** Of a model, only what bears on a run. */
    private static String significantText(Source source) {
        if (!source.name().endsWith(ModelFile.EXTENSION)) {
            return source.text();
        }
        try {
            Model model = ModelFile.parse(source);
            return ModelFile.toText(model.withDescription("").withText(Part.CONSTANT_EXPRESSION, "")
                    .withFormulas(Part.TRACE_EXPRESSIONS, List.of()));
        } catch (ModelException malformed) {
            return source.text();
        }
    }
}
