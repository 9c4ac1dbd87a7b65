package org.primed.pluscal.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.pluscal.internal.tree.Expr;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Token;

/** The C-syntax: blocks in braces. */
final class BraceParser extends StatementParser {
    /** The brace that closed the latest block. Only after such a brace may the semicolon be left out. */
    private @Nullable Token blockEnd;

    BraceParser(Cursor cursor) {
        super(cursor);
    }

    @Override
    List<Stmt> body(String keyword) {
        cursor.expect("{");
        List<Stmt> statements = new ArrayList<>();
        do {
            statements.addAll(statement());
            boolean afterBlock = cursor.previous().equals(blockEnd);
            if (!cursor.accept(";") && !afterBlock && !cursor.at("}")) {
                throw cursor.missingSemicolon();
            }
        } while (!cursor.accept("}"));
        blockEnd = cursor.previous();
        return statements;
    }

    @Override
    List<Stmt> unlabelled() {
        return cursor.at("{") ? body("block") : super.unlabelled();
    }

    @Override
    Stmt ifStatement(Token keyword) {
        Expr test = condition();
        List<Stmt> then = statement();
        List<Stmt> otherwise = continues("else") ? statement() : List.of();
        return new Stmt.If(test, then, otherwise, cursor.since(keyword));
    }

    @Override
    Stmt whileStatement(Token keyword) {
        return new Stmt.While(condition(), statement(), cursor.since(keyword));
    }

    @Override
    Stmt eitherStatement(Token keyword) {
        List<List<Stmt>> branches = new ArrayList<>();
        do {
            branches.add(statement());
        } while (continues("or"));
        return new Stmt.Either(branches, cursor.since(keyword));
    }

    @Override
    Stmt withStatement(Token keyword) {
        cursor.expect("(");
        return bindings(keyword, ")", this::statement);
    }

    private Expr condition() {
        cursor.expect("(");
        Expr test = expressions.expression();
        cursor.expect(")");
        return test;
    }

    private boolean continues(String keyword) {
        if (cursor.at(";") && cursor.peek(1).is(keyword)) {
            cursor.next();
        }
        return cursor.accept(keyword);
    }
}
