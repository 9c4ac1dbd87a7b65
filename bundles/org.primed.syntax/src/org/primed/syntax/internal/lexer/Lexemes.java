package org.primed.syntax.internal.lexer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.primed.syntax.Range;
import org.primed.syntax.Token;
import org.primed.syntax.internal.Problems;

/** The tokens of a piece of text, ready for the parser, and its comments. */
public final class Lexemes {
    private final Range range;
    private final List<Lexeme> significant;
    private final List<Range> comments;
    private final Lexeme end;

    Lexemes(Range range, List<Lexeme> significant, List<Range> comments) {
        this.range = range;
        this.significant = significant;
        this.comments = comments;
        end = new Lexeme(range.end(), range.end(), "", Token.Kind.INVALID, Terminal.END);
        end.isFirstOnLine = true;
    }

    /** With {@code isModule}, the range starts at a module's header, and reading stops after its end line. */
    public static Lexemes read(Range range, boolean isModule, Problems problems) {
        Lexemes lexemes = new Lexer(range, problems).read(isModule);
        new Heads(lexemes).mark();
        LetOwners.mark(lexemes);
        new Roles(lexemes, problems).mark();
        return lexemes;
    }

    /** The text that was read. */
    public Range range() {
        return range;
    }

    public int size() {
        return significant.size();
    }

    /** Outside the list, a lexeme whose terminal is {@link Terminal#END}. */
    public Lexeme get(int index) {
        return index >= 0 && index < significant.size() ? significant.get(index) : end;
    }

    public Terminal terminal(int index) {
        return get(index).terminal;
    }

    public List<Range> comments() {
        return comments;
    }

    public List<Token> tokens() {
        List<Token> tokens = new ArrayList<>(significant.size() + comments.size());
        for (Lexeme lexeme : significant) {
            Range place = lexeme.range(range.source());
            if (lexeme.kind != Token.Kind.BLOCK_COMMENT) {
                String canonical = lexeme.kind == Token.Kind.STRING ? place.text() : lexeme.text;
                tokens.add(new Token(lexeme.kind, place, canonical));
            }
        }
        for (Range comment : comments) {
            String text = comment.text();
            Token.Kind kind = text.charAt(0) == '(' ? Token.Kind.BLOCK_COMMENT : Token.Kind.LINE_COMMENT;
            tokens.add(new Token(kind, comment, text));
        }
        tokens.sort(Comparator.comparingInt(token -> token.range().start()));
        return tokens;
    }
}
