package org.primed.syntax.internal.lexer;

import org.primed.syntax.Source;

/** Finds the columns by which bulleted lists are aligned. */
public final class Columns {
    /** The tab stops with which existing specs were parsed. */
    public static final int TAB_WIDTH = 8;

    private final String text;
    private int offset;
    private int column;
    private boolean isLineEmpty = true;
    private boolean hasTab;

    Columns(Source source, int start) {
        text = source.text();
        offset = source.lineStart(source.line(start));
    }

    /** The column of a lexeme, were tab stops {@code tabWidth} apart. */
    public static int withTabWidth(Source source, Lexeme lexeme, int tabWidth) {
        int column = 0;
        for (int i = source.lineStart(source.line(lexeme.start)); i < lexeme.start; i++) {
            column = after(source.text().charAt(i), column, tabWidth);
        }
        return column;
    }

    /** Lexemes must be placed in the order of the text. */
    void place(Lexeme lexeme) {
        for (; offset < lexeme.start; offset++) {
            char c = text.charAt(offset);
            if (Lexer.isLineEnd(c)) {
                column = 0;
                isLineEmpty = true;
                hasTab = false;
            } else {
                column = after(c, column, TAB_WIDTH);
                hasTab |= c == '\t';
            }
        }
        lexeme.column = column;
        lexeme.isFirstOnLine = isLineEmpty;
        lexeme.followsTab = hasTab;
        isLineEmpty = false;
    }

    private static int after(char c, int column, int tabWidth) {
        if (c == '\t') {
            return column + tabWidth - column % tabWidth;
        }
        return Character.isLowSurrogate(c) ? column : column + 1;
    }
}
