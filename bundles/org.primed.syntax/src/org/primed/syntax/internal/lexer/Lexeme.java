package org.primed.syntax.internal.lexer;

import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Operator;

/** A token on its way to the parser. The passes after the lexer refine its terminal by what stands around it. */
public final class Lexeme {
    public final int start;
    public final int end;
    /** The canonical spelling; for a string, its value; for a step, its number without dots. */
    public final String text;
    public Token.Kind kind;
    public Terminal terminal;
    public @Nullable Operator operator;
    public int column;
    public boolean isFirstOnLine;
    public boolean followsTab;
    /** For an IN or the start of a unit, the LET that it belongs to. */
    public @Nullable Lexeme let;
    /** For a step, the level of its proof, once it is parsed. */
    public int level;

    Lexeme(int start, int end, String text, Token.Kind kind, Terminal terminal) {
        this.start = start;
        this.end = end;
        this.text = text;
        this.kind = kind;
        this.terminal = terminal;
    }

    public Range range(Source source) {
        return new Range(source, start, end);
    }

    public boolean touches(Lexeme next) {
        return end == next.start;
    }
}
