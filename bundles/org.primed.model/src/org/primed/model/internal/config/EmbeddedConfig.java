package org.primed.model.internal.config;

import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Finds a configuration that shares a file with its module. */
public final class EmbeddedConfig {
    private EmbeddedConfig() {
    }

    public static @Nullable Range find(Source source, String name) {
        int start = -1;
        for (int line = 1; line <= source.lineCount(); line++) {
            String text = source.lineText(line).strip();
            if (start < 0 && opens(text, name)) {
                start = source.lineStart(line) + source.lineText(line).length();
            } else if (start >= 0 && text.startsWith("====")) {
                return new Range(source, start, source.lineStart(line));
            }
        }
        return start < 0 ? null : new Range(source, start, source.text().length());
    }

    private static boolean opens(String line, String name) {
        if (!line.startsWith("----") || !line.endsWith("---")) {
            return false;
        }
        String words = line.replace("-", "").strip();
        return words.startsWith("CONFIG") && words.substring("CONFIG".length()).strip().equals(name);
    }
}
