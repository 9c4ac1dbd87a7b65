package org.primed.pluscal.internal.module;

import java.util.List;
import java.util.regex.Pattern;
import org.primed.syntax.Source;

/** The .cfg that goes with a translation: the translator's lines, a marker line, then the user's own. */
public final class ConfigText {
    private static final String MARKER = "\\* Add statements after this line.";
    private static final Pattern COMMENT = Pattern.compile("\\\\\\*[^\\r\\n]*|(?s:\\(\\*.*?\\*\\))");

    private ConfigText() {
    }

    /** A file without the marker line is all the user's. What the user's part says is not said again above it. */
    public static String update(String existing, Pipeline pipeline) {
        String lineEnd = Placement.lineEnd(new Source("config", null, existing), 1);
        int marker = existing.indexOf(MARKER);
        String own = marker < 0 ? lineEnd + existing : existing.substring(marker + MARKER.length());
        List<String> words = List.of(COMMENT.matcher(own).replaceAll(" ").split("\\W+"));
        StringBuilder text = new StringBuilder();
        if (!words.contains("SPECIFICATION") && !words.contains("INIT") && !words.contains("NEXT")) {
            text.append("SPECIFICATION Spec").append(lineEnd);
        }
        if (pipeline.output().declaresDefaultValue() && !words.contains("defaultInitValue")) {
            text.append("CONSTANT defaultInitValue = defaultInitValue").append(lineEnd);
        }
        if (pipeline.options().termination() && pipeline.output().definesTermination()
                && !words.contains("Termination")) {
            text.append("PROPERTY Termination").append(lineEnd);
        }
        return text + MARKER + own;
    }
}
