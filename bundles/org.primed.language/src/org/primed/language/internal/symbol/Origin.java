package org.primed.language.internal.symbol;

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

    public String comment() {
        return text == null ? "" : text.commentBefore(node);
    }
}
