package org.primed.pluscal.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/** A statement. A label is an entry of its own, before the statement that it labels. */
public sealed interface Stmt {
    Range range();

    /** The statement lists directly inside this one. */
    default List<List<Stmt>> blocks() {
        return switch (this) {
            case If choice -> List.of(choice.then(), choice.otherwise());
            case Either either -> either.branches();
            case While loop -> List.of(loop.body());
            case With with -> List.of(with.body());
            default -> List.of();
        };
    }

    /** This statement with each of its blocks replaced, in order. */
    default Stmt mapBlocks(UnaryOperator<List<Stmt>> change) {
        return switch (this) {
            case If choice -> new If(choice.test(), change.apply(choice.then()), change.apply(choice.otherwise()),
                    range());
            case Either either -> new Either(either.branches().stream().map(change).toList(), range());
            case While loop -> new While(loop.test(), change.apply(loop.body()), range());
            case With with -> new With(with.binding(), change.apply(with.body()), range());
            default -> this;
        };
    }

    /** The statements and all those inside them, in the order of the text. */
    static List<Stmt> flatten(List<Stmt> block) {
        List<Stmt> all = new ArrayList<>();
        for (Stmt statement : block) {
            all.add(statement);
            for (List<Stmt> inner : statement.blocks()) {
                all.addAll(flatten(inner));
            }
        }
        return all;
    }

    enum Modifier { NONE, PLUS, MINUS }

    record Label(String name, Modifier modifier, Range range) implements Stmt {
    }

    /** {@code variable selectors := value}; the selectors come in pieces where a macro's argument has some. */
    record Update(Token variable, List<Expr> selectors, Expr value) {
    }

    record Assign(List<Update> updates, Range range) implements Stmt {
    }

    record If(Expr test, List<Stmt> then, List<Stmt> otherwise, Range range) implements Stmt {
    }

    record Either(List<List<Stmt>> branches, Range range) implements Stmt {
    }

    record While(Expr test, List<Stmt> body, Range range) implements Stmt {
    }

    record Binding(Token name, boolean member, Expr value) {
    }

    record With(Binding binding, List<Stmt> body, Range range) implements Stmt {
    }

    record Await(Expr condition, Range range) implements Stmt {
    }

    record Print(Expr value, Range range) implements Stmt {
    }

    /** {@code macroCall} is the name in the outermost macro call that the statement came from. */
    record Assert(Expr condition, Token keyword, @Nullable Token macroCall, Range range) implements Stmt {
    }

    record Skip(Range range) implements Stmt {
    }

    record Goto(String label, Range range) implements Stmt {
    }

    record Return(Range range) implements Stmt {
    }

    /** {@code sequel} is the goto or return that is part of the call, and says where the procedure returns to. */
    record Call(Token procedure, List<Expr> arguments, @Nullable Stmt sequel, Range range) implements Stmt {
    }

    record MacroCall(Token macro, List<Expr> arguments, Range range) implements Stmt {
    }
}
