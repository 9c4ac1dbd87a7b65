package org.primed.language.internal.symbol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Parsed;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;

/** Where a symbol is introduced: its name, the node that its comment goes with, and the text that holds both. */
public record Origin(Range range, Node node, @Nullable Parsed<?> text) {
    /** For a symbol without a comment. */
    public static Origin of(Name name) {
        return new Origin(name.range(), name, null);
    }

    /** The comment above the node. */
    String commentAbove() {
        return text == null ? "" : text.commentBefore(node);
    }

    /** The comment that follows the name on its line, as in a list of constants with a note beside each. */
    String commentBeside() {
        for (Range comment : text == null ? List.<Range>of() : text.comments()) {
            if (comment.start() >= range.end()) {
                String between = range.source().text().substring(range.end(), comment.start());
                return between.matches("[ \\t,()_]*")
                        ? comment.text().replaceAll("^(\\\\|\\()\\*+|\\*+\\)$", "").strip() : "";
            }
        }
        return "";
    }
}
