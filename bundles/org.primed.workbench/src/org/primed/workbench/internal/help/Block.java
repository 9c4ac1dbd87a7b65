package org.primed.workbench.internal.help;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A part of a page of the manual that takes the page's whole width. */
sealed interface Block {
    record Heading(int level, List<Run> runs) implements Block {
        String text() {
            return runs.stream().map(Run::text).collect(Collectors.joining());
        }

        /** What follows the {@code #} in a link to it. */
        String anchor() {
            return text().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
        }
    }

    /** {@code depth} counts the lists around it, and {@code bullet} is empty unless it starts an item. */
    record Paragraph(int depth, String bullet, List<Run> runs) implements Block { }

    record Listing(int depth, String text) implements Block { }

    /** The first row is the header. */
    record Grid(List<List<List<Run>>> rows) implements Block { }

    record Picture(String path, String description) implements Block { }

    /** Text in one style. */
    record Run(String text, boolean bold, boolean italic, boolean code, @Nullable String link) {
        Run withText(String other) {
            return new Run(other, bold, italic, code, link);
        }
    }
}
