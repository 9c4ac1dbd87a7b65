package org.primed.proof.internal.decompose;

import org.primed.proof.TextEdit;
import org.primed.proof.internal.context.Place;
import org.primed.proof.internal.text.Sheet;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Proof;

/** Puts steps under a statement in the place of its proof, and keeps the comments and text around it. */
public final class Splice {
    private Splice() {
    }

    public static TextEdit of(Place place, String steps) {
        Range statement = place.statement();
        Source source = statement.source();
        String text = source.text();
        Proof proof = place.proof();
        int end = proof == null ? statement.end() : proof.range().end();
        int line = source.line(end);
        Range rest = new Range(source, end, source.lineStart(line) + source.lineText(line).length());
        boolean endsLine = Parser.tokens(rest).stream().allMatch(Splice::isWholeComment);
        end = proof == null && endsLine ? rest.end() : end;
        int start = proof == null ? end : proof.range().start();
        while (start > statement.end() && Character.isWhitespace(text.charAt(start - 1))) {
            start--;
        }
        Sheet sheet = new Sheet().newLine(Sheet.column(source, statement.start()) + 2).add(steps);
        if (!endsLine) {
            // What follows keeps its column, for it may start a bulleted list.
            sheet.newLine(Sheet.column(source, end));
        }
        return new TextEdit(start, end, sheet.toString().replace("\n", lineEnd(source)));
    }

    private static boolean isWholeComment(Token token) {
        String text = token.text();
        return token.kind() == Token.Kind.LINE_COMMENT || token.kind() == Token.Kind.BLOCK_COMMENT
                && text.split("\\(\\*", -1).length == text.split("\\*\\)", -1).length;
    }

    private static String lineEnd(Source source) {
        return source.lineCount() == 1 ? "\n"
                : source.text().substring(source.lineText(1).length(), source.lineStart(2));
    }
}
