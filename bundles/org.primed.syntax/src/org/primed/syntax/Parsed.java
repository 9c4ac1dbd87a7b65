package org.primed.syntax;

import java.util.List;
import org.primed.syntax.internal.lexer.CommentText;
import org.primed.syntax.tree.Node;

/** A tree, which exists however broken the text is, with the diagnostics and the comments in the order of the text. */
public record Parsed<T>(T tree, List<Diagnostic> diagnostics, List<Range> comments) {
    public boolean hasErrors() {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.isError()) {
                return true;
            }
        }
        return false;
    }

    /** The text of the comments on the lines just above a node, without their delimiters and boxes. May be empty. */
    public String commentBefore(Node node) {
        return CommentText.before(node.range(), comments);
    }
}
