package org.primed.pluscal.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.primed.pluscal.internal.tree.Expr;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Token;
import org.primed.syntax.Range;

/** The statements that both syntaxes share. A subclass reads those that contain other statements. */
abstract class StatementParser {
    private static final int MAX_NESTING = 200;

    final Cursor cursor;
    final ExpressionReader expressions;
    private int depth;

    StatementParser(Cursor cursor) {
        this.cursor = cursor;
        this.expressions = new ExpressionReader(cursor);
    }

    /** The body of a macro, procedure, process or algorithm, which {@code keyword} names. */
    abstract List<Stmt> body(String keyword);

    abstract Stmt ifStatement(Token keyword);

    abstract Stmt whileStatement(Token keyword);

    abstract Stmt eitherStatement(Token keyword);

    abstract Stmt withStatement(Token keyword);

    /** A statement without its label; several, if it is a block. */
    List<Stmt> unlabelled() {
        if (cursor.atName()) {
            return List.of(cursor.peek(1).is("(") ? macroCall() : assignment());
        }
        Token first = cursor.peek();
        Function<Token, Stmt> reader = switch (first.text()) {
            case "if" -> this::ifStatement;
            case "while" -> this::whileStatement;
            case "either" -> this::eitherStatement;
            case "with" -> this::withStatement;
            case "await", "when", "print", "assert", "skip", "return", "goto", "call" -> this::simple;
            default -> throw cursor.expected("a statement");
        };
        return List.of(reader.apply(cursor.next()));
    }

    /** A statement, after its label if it has one. */
    final List<Stmt> statement() {
        List<Stmt> statements = new ArrayList<>();
        if (cursor.atName() && cursor.peek(1).is(":")) {
            statements.add(label());
            if (cursor.peek(1).is(":") && cursor.atName()) {
                throw twoLabels(cursor.peek().range());
            }
        }
        List<Stmt> labelled = nested(this::unlabelled);
        if (!statements.isEmpty() && labelled.getFirst() instanceof Stmt.Label second) {
            throw twoLabels(second.range());
        }
        statements.addAll(labelled);
        return statements;
    }

    final <T> T nested(Supplier<T> reader) {
        if (++depth > MAX_NESTING) {
            throw new Refusal("pluscal-limit", cursor.peek().range(),
                    "Statements are nested more than " + MAX_NESTING + " deep.");
        }
        T result = reader.get();
        depth--;
        return result;
    }

    /** Reads the bindings of a with statement, then its body, and nests one statement for each binding. */
    final Stmt bindings(Token keyword, String closer, Supplier<List<Stmt>> body) {
        Token name = cursor.name("a name to bind");
        Stmt.Binding binding = new Stmt.Binding(name, cursor.membership(), expressions.expression());
        boolean separated = cursor.accept(",") || cursor.accept(";");
        if (separated && !cursor.at(closer)) {
            Stmt inner = nested(() -> bindings(cursor.peek(), closer, body));
            return new Stmt.With(binding, List.of(inner), cursor.since(keyword));
        }
        cursor.expect(closer);
        return new Stmt.With(binding, body.get(), cursor.since(keyword));
    }

    private static Refusal twoLabels(Range second) {
        return Cursor.error(second, "A statement can have only one label. Put `skip;` between the two.");
    }

    private Stmt label() {
        Token name = cursor.next();
        cursor.next();
        Stmt.Modifier modifier = cursor.accept("+") ? Stmt.Modifier.PLUS
                : cursor.accept("-") ? Stmt.Modifier.MINUS : Stmt.Modifier.NONE;
        return new Stmt.Label(name.text(), modifier, name.range());
    }

    private Stmt simple(Token keyword) {
        return switch (keyword.text()) {
            case "skip" -> new Stmt.Skip(keyword.range());
            case "return" -> new Stmt.Return(keyword.range());
            case "print" -> new Stmt.Print(expressions.expression(), cursor.since(keyword));
            case "assert" -> new Stmt.Assert(expressions.expression(), keyword, null, cursor.since(keyword));
            case "goto" -> new Stmt.Goto(target(), cursor.since(keyword));
            case "call" -> new Stmt.Call(cursor.name("a procedure's name"),
                    cursor.parenthesised(expressions::expression), null, cursor.since(keyword));
            default -> new Stmt.Await(expressions.expression(), cursor.since(keyword));
        };
    }

    private String target() {
        if (cursor.peek().kind() == Token.Kind.STRING) {
            String quoted = cursor.next().text();
            return quoted.substring(1, quoted.length() - 1);
        }
        return cursor.name("a label").text();
    }

    private Stmt macroCall() {
        Token name = cursor.next();
        return new Stmt.MacroCall(name, cursor.parenthesised(expressions::expression), cursor.since(name));
    }

    private Stmt assignment() {
        Token first = cursor.peek();
        List<Stmt.Update> updates = new ArrayList<>();
        do {
            Token variable = cursor.name("a variable");
            List<Expr> selectors = expressions.selectors();
            if (!cursor.accept("≔")) {
                cursor.expect(":=");
            }
            updates.add(new Stmt.Update(variable, selectors, expressions.expression()));
        } while (cursor.accept("||") || cursor.accept("‖"));
        return new Stmt.Assign(updates, cursor.since(first));
    }
}
