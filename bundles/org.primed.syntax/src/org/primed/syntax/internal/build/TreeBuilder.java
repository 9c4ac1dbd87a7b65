package org.primed.syntax.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.parser.Quotes;
import org.primed.syntax.internal.parser.Raw;
import org.primed.syntax.internal.parser.RawNode;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Unit;

/**
 * Turns what the grammar's rules yield into the syntax tree, and reports what the grammar is too loose to refuse. Of a
 * broken node it keeps what it can, and reports nothing more.
 */
public final class TreeBuilder {
    private final Problems problems;
    final UnitBuilder units = new UnitBuilder(this);
    final ProofBuilder proofs = new ProofBuilder(this);
    final PrimaryBuilder primaries = new PrimaryBuilder(this);
    final Associator chains = new Associator(this);
    final BoundBuilder bounds = new BoundBuilder(this);

    public TreeBuilder(Problems problems) {
        this.problems = problems;
    }

    public Unit.Module module(Raw.Module raw) {
        return units.module(raw);
    }

    public List<Unit> units(Raw.Units raw) {
        return units.all(raw.units);
    }

    public Expr expression(Raw.Expression raw) {
        return chains.associate(raw, 0);
    }

    /** An expression of a node, which a broken node may lack. */
    Expr expression(Raw.@Nullable Expression raw, RawNode parent) {
        return raw == null ? missing(parent) : expression(raw);
    }

    List<Expr> expressions(List<Raw.Expression> raws) {
        List<Expr> built = new ArrayList<>(raws.size());
        for (Raw.Expression raw : raws) {
            built.add(expression(raw));
        }
        return List.copyOf(built);
    }

    Expr missing(RawNode parent) {
        return new Expr.Invalid(range(parent.end, parent.end));
    }

    Name name(Lexeme lexeme) {
        return new Name(range(lexeme.start, lexeme.end),
                lexeme.operator == null ? lexeme.text : lexeme.operator.canonical());
    }

    @Nullable Name optionalName(@Nullable Lexeme lexeme) {
        return lexeme == null ? null : name(lexeme);
    }

    List<Name> names(List<Lexeme> lexemes) {
        List<Name> names = new ArrayList<>(lexemes.size());
        for (Lexeme lexeme : lexemes) {
            names.add(name(lexeme));
        }
        return List.copyOf(names);
    }

    Range range(RawNode node) {
        return range(node.start, node.end);
    }

    Range range(int start, int end) {
        return new Range(problems.source(), start, end);
    }

    String quote(Lexeme lexeme) {
        return Quotes.of(lexeme, problems.source());
    }

    void error(RawNode node, String message) {
        if (!node.isBroken) {
            problems.error(Problems.Kind.SYNTAX, node.start, node.end, message);
        }
    }

    void error(Problems.Kind kind, Lexeme place, String message) {
        problems.error(kind, place.start, place.end, message);
    }

    void error(Problems.Kind kind, RawNode place, String message) {
        problems.error(kind, place.start, place.end, message);
    }

    /** Reports a node, and returns what stands for it. */
    Expr invalid(RawNode node, String message) {
        error(node, message);
        return new Expr.Invalid(range(node));
    }
}
