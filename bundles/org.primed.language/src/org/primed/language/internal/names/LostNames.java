package org.primed.language.internal.names;

import java.util.HashSet;
import java.util.Set;
import org.primed.language.internal.symbol.Doubts;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Unit;

/** Finds the names in text that the parser had to drop, since any of them may have been introduced there. */
final class LostNames {
    private LostNames() {
    }

    static void collect(Source source, Unit.Module module, Doubts doubts) {
        Set<Integer> inTree = new HashSet<>();
        collectNames(module, source, inTree);
        boolean hasHeader = module.range().source() == source;
        boolean followsImport = false;
        for (Token token : hasHeader ? Parser.moduleTokens(source)
                : Parser.tokens(new Range(source, 0, source.text().length()))) {
            Token.Kind kind = token.kind();
            boolean isName = kind == Token.Kind.IDENTIFIER || kind == Token.Kind.OPERATOR || kind == Token.Kind.STEP;
            if (isName && !inTree.contains(token.range().start())) {
                doubts.add(kind == Token.Kind.STEP ? token.text().replace(".", "") : token.canonical());
                if (followsImport && kind == Token.Kind.IDENTIFIER) {
                    doubts.addEveryName();
                }
            }
            followsImport = kind == Token.Kind.KEYWORD
                    ? token.text().equals("EXTENDS") || token.text().equals("INSTANCE")
                    : followsImport && !token.text().equals("==");
        }
    }

    private static void collectNames(Node node, Source source, Set<Integer> starts) {
        if (node instanceof Name && node.range().source() == source) {
            starts.add(node.range().start());
        }
        for (Node child : node.children()) {
            collectNames(child, source, starts);
        }
    }
}
