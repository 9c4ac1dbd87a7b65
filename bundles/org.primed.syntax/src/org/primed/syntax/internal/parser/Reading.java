package org.primed.syntax.internal.parser;

import java.util.List;
import org.antlr.runtime.RecognitionException;
import org.primed.syntax.Parsed;
import org.primed.syntax.Range;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.build.TreeBuilder;
import org.primed.syntax.internal.lexer.Lexemes;
import org.primed.syntax.internal.lexer.Terminal;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Unit;

/** Takes text through the lexer, the generated parser and the tree builder. */
public final class Reading {
    private interface Rule<T> {
        T read(TlaParser parser, TreeBuilder builder) throws RecognitionException;
    }

    private Reading() {
    }

    /** The module whose header starts a range. */
    public static Parsed<Unit.Module> module(Range range) {
        return read(range, true, (parser, builder) -> builder.module(parser.ruleModule()));
    }

    public static Parsed<List<Unit>> units(Range range) {
        return read(range, false, (parser, builder) -> builder.units(parser.ruleUnits()));
    }

    public static Parsed<Expr> expression(Range range) {
        return read(range, false, (parser, builder) -> builder.expression(parser.ruleExpression()));
    }

    private static <T> Parsed<T> read(Range range, boolean isModule, Rule<T> rule) {
        return Nesting.withEnoughStack(stackDepth -> {
            Problems problems = new Problems(range.source());
            Lexemes lexemes = Lexemes.read(range, isModule, problems);
            TokenSource tokens = new TokenSource(lexemes, problems);
            try {
                T tree = rule.read(new TlaParser(new ParserBase.Input(tokens, stackDepth)), new TreeBuilder(problems));
                tokens.expect(Terminal.END);
                return new Parsed<>(tree, problems.inTextOrder(), List.copyOf(lexemes.comments()));
            } catch (RecognitionException declared) {
                throw new IllegalStateException("Each rule handles its own errors", declared);
            }
        });
    }
}
