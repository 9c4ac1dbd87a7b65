package org.primed.pluscal.internal.module;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.primed.syntax.Source;

/** The .cfg that goes with a translation: the translator's lines, a marker line, then the user's own. */
public final class ConfigText {
    private static final String MARKER = "\\* Add statements after this line.";
    private static final String SPECIFICATION = "SPECIFICATION Spec";
    private static final String CONSTANT = "CONSTANT defaultInitValue = defaultInitValue";
    private static final String PROPERTY = "PROPERTY Termination";
    private static final Pattern COMMENT = Pattern.compile("\\\\\\*[^\\r\\n]*|(?s:\\(\\*.*?\\*\\))");

    private ConfigText() {
    }

    /** A file without the marker line is all the user's. What the user's part says is not said again above it. */
    public static String update(String existing, Pipeline pipeline) {
        String lineEnd = Placement.lineEnd(new Source("config", null, existing), 1);
        String own = ownPart(existing, lineEnd);
        List<String> words = List.of(COMMENT.matcher(own).replaceAll(" ").split("\\W+"));
        StringBuilder text = new StringBuilder();
        if (!words.contains("SPECIFICATION") && !words.contains("INIT") && !words.contains("NEXT")) {
            text.append(SPECIFICATION).append(lineEnd);
        }
        if (pipeline.output().declaresDefaultValue() && !words.contains("defaultInitValue")) {
            text.append(CONSTANT).append(lineEnd);
        }
        if (pipeline.options().termination() && pipeline.output().definesTermination()
                && !words.contains("Termination")) {
            text.append(PROPERTY).append(lineEnd);
        }
        return text + MARKER + own;
    }

    /** What follows the marker, starting with a line end. Lines that were typed above it move below it. */
    private static String ownPart(String existing, String lineEnd) {
        int marker = existing.indexOf(MARKER);
        if (marker < 0) {
            return lineEnd + existing;
        }
        return existing.substring(0, marker).lines()
                .filter(line -> !List.of("", SPECIFICATION, CONSTANT, PROPERTY).contains(line.strip()))
                .map(line -> lineEnd + line).collect(Collectors.joining())
                + existing.substring(marker + MARKER.length());
    }
}
