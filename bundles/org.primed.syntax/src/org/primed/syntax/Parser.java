package org.primed.syntax;

import java.util.List;
import org.primed.syntax.internal.ModuleFile;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Lexemes;
import org.primed.syntax.internal.parser.Reading;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Unit;

/** Text in, tree and diagnostics out. No method throws on any text, and all may be called from any thread. */
public final class Parser {
    /** How deep brackets, IFs, proofs and the like may nest. Chains of infix operators and lists have no limit. */
    public static final int MAX_NESTING = 1000;

    private Parser() {
    }

    /** The first module of a source. Text before its first line and after its end line is ignored. */
    public static Parsed<Unit.Module> module(Source source) {
        return new ModuleFile(source).first();
    }

    /** The first module of a source, and those that follow its end line. */
    public static Parsed<List<Unit.Module>> modules(Source source) {
        return new ModuleFile(source).all();
    }

    /** A source that holds one expression. */
    public static Parsed<Expr> expression(Source source) {
        return expression(new Range(source, 0, source.text().length()));
    }

    /** One expression that fills a part of a source. Columns are those of the whole source. */
    public static Parsed<Expr> expression(Range range) {
        return Reading.expression(range);
    }

    /** Definitions and other units with no module header or end line. */
    public static Parsed<List<Unit>> units(Source source) {
        return units(new Range(source, 0, source.text().length()));
    }

    /** The units that fill a part of a source. */
    public static Parsed<List<Unit>> units(Range range) {
        return Reading.units(range);
    }

    /** The tokens of a file, with its comments and the prose around its modules. White space has no token. */
    public static List<Token> moduleTokens(Source source) {
        return new ModuleFile(source).tokens();
    }

    /** The tokens of a part of a source, all of it taken as TLA+. */
    public static List<Token> tokens(Range range) {
        return Lexemes.read(range, false, new Problems(range.source())).tokens();
    }
}
