package org.primed.syntax;

import java.util.List;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Unit;

/** Text in, tree and diagnostics out. No method throws on any text, and all may be called from any thread. */
public final class Parser {
    private Parser() {
    }

    /** The first module of a source. Text before its first line and after its end line is ignored. */
    public static Parsed<Unit.Module> module(Source source) {
        throw new UnsupportedOperationException();
    }

    /** The first module of a source, and those that follow its end line. */
    public static Parsed<List<Unit.Module>> modules(Source source) {
        throw new UnsupportedOperationException();
    }

    /** A source that holds one expression. */
    public static Parsed<Expr> expression(Source source) {
        return expression(new Range(source, 0, source.text().length()));
    }

    /** One expression that fills a part of a source. Columns are those of the whole source. */
    public static Parsed<Expr> expression(Range range) {
        throw new UnsupportedOperationException();
    }

    /** Definitions and other units with no module header or end line. */
    public static Parsed<List<Unit>> units(Source source) {
        return units(new Range(source, 0, source.text().length()));
    }

    /** The units that fill a part of a source. */
    public static Parsed<List<Unit>> units(Range range) {
        throw new UnsupportedOperationException();
    }

    /** The tokens of a file, with its comments and the prose around its modules. White space has no token. */
    public static List<Token> moduleTokens(Source source) {
        throw new UnsupportedOperationException();
    }

    /** The tokens of a part of a source, all of it taken as TLA+. */
    public static List<Token> tokens(Range range) {
        throw new UnsupportedOperationException();
    }
}
