package org.primed.pluscal.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.primed.pluscal.internal.tree.Expr;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Token;

/** The P-syntax: blocks that close with {@code end}. */
final class KeywordParser extends StatementParser {
    KeywordParser(Cursor cursor) {
        super(cursor);
    }

    @Override
    List<Stmt> body(String keyword) {
        cursor.expect("begin");
        return block(keyword);
    }

    @Override
    Stmt ifStatement(Token keyword) {
        Expr test = expressions.expression();
        cursor.expect("then");
        List<Stmt> then = optionalSequence();
        List<Stmt> otherwise = List.of();
        if (cursor.at("elsif")) {
            otherwise = List.of(nested(() -> ifStatement(cursor.next())));
        } else {
            otherwise = cursor.accept("else") ? optionalSequence() : otherwise;
            cursor.expectEnd("if");
        }
        return new Stmt.If(test, then, otherwise, cursor.since(keyword));
    }

    @Override
    Stmt whileStatement(Token keyword) {
        Expr test = expressions.expression();
        cursor.expect("do");
        return new Stmt.While(test, block("while"), cursor.since(keyword));
    }

    @Override
    Stmt eitherStatement(Token keyword) {
        List<List<Stmt>> branches = new ArrayList<>();
        do {
            branches.add(sequence());
        } while (cursor.accept("or"));
        cursor.expectEnd("either");
        return new Stmt.Either(branches, cursor.since(keyword));
    }

    @Override
    Stmt withStatement(Token keyword) {
        return bindings(keyword, "do", () -> block("with"));
    }

    private List<Stmt> block(String keyword) {
        List<Stmt> statements = sequence();
        cursor.expectEnd(keyword);
        return statements;
    }

    private List<Stmt> optionalSequence() {
        return atSequenceEnd() ? List.of() : sequence();
    }

    private List<Stmt> sequence() {
        List<Stmt> statements = new ArrayList<>();
        do {
            statements.addAll(statement());
            if (!cursor.accept(";") && !atSequenceEnd()) {
                throw cursor.missingSemicolon();
            }
        } while (!atSequenceEnd());
        return statements;
    }

    private boolean atSequenceEnd() {
        return cursor.at("end") || cursor.at("else") || cursor.at("elsif") || cursor.at("or") || cursor.atEnd();
    }
}
