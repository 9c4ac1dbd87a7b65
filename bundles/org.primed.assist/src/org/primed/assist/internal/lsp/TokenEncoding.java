package org.primed.assist.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.primed.assist.Highlight;
import org.primed.assist.Highlights;
import org.primed.assist.Snapshot;
import org.primed.assist.internal.text.Texts;
import org.primed.syntax.Source;

/** Highlights as semantic tokens, of the standard types that every colour theme knows. */
final class TokenEncoding {
    private static final List<String> TYPES = List.of("keyword", "operator", "number", "string", "comment", "macro",
            "decorator", "namespace", "enumMember", "variable", "parameter", "function");
    private static final List<String> MODIFIERS = List.of("modification", "definition");

    private TokenEncoding() {
    }

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, MODIFIERS);
    }

    /** Each token is five numbers, is on one line, and is placed relative to the one before. */
    static SemanticTokens of(Snapshot snapshot) {
        Source source = snapshot.source();
        var data = new ArrayList<Integer>();
        var last = new Position(0, 0);
        for (Highlight highlight : Highlights.of(snapshot)) {
            for (int line = source.line(highlight.start()); line <= source.line(highlight.end()); line++) {
                int start = Math.max(highlight.start(), source.lineStart(line));
                int length = Math.min(highlight.end(), Texts.endOfLine(source, start)) - start;
                if (length > 0) {
                    Position here = Protocol.position(source, start);
                    int lines = here.getLine() - last.getLine();
                    data.addAll(List.of(lines, here.getCharacter() - (lines == 0 ? last.getCharacter() : 0), length,
                            TYPES.indexOf(type(highlight.style())), modifiers(highlight.style())));
                    last = here;
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String type(Highlight.Style style) {
        return switch (style) {
            case KEYWORD -> "keyword";
            case OPERATOR -> "operator";
            case NUMBER -> "number";
            case STRING -> "string";
            case COMMENT, RULE -> "comment";
            case PLUSCAL_KEYWORD -> "macro";
            case LABEL, STEP -> "decorator";
            case MODULE -> "namespace";
            case CONSTANT -> "enumMember";
            case VARIABLE, PRIMED -> "variable";
            case BOUND -> "parameter";
            case DEFINITION -> "function";
        };
    }

    private static int modifiers(Highlight.Style style) {
        return switch (style) {
            case PRIMED -> 1 << MODIFIERS.indexOf("modification");
            case DEFINITION -> 1 << MODIFIERS.indexOf("definition");
            default -> 0;
        };
    }
}
