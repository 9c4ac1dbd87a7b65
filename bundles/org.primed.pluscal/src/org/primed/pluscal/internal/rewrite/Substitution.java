package org.primed.pluscal.internal.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primed.pluscal.internal.tree.Expr;
import org.primed.pluscal.internal.tree.Macro;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Token;
import org.primed.syntax.Range;

/** Puts the arguments of one macro call in place of the macro's parameters. */
final class Substitution {
    private static final int MAX_TOKENS = 100_000;
    private static final int MAX_DEPTH = 200;

    private final Map<String, Expr> arguments = new HashMap<>();
    private final Stmt.MacroCall call;
    private final Token outermostCall;

    Substitution(Macro macro, Stmt.MacroCall call, Token outermostCall) {
        this.call = call;
        this.outermostCall = outermostCall;
        for (int i = 0; i < call.arguments().size(); i++) {
            Expr argument = call.arguments().get(i);
            checkSize(argument, 0, 0);
            arguments.put(macro.parameters().get(i).text(), argument);
        }
    }

    List<Stmt> apply(List<Stmt> block) {
        return block.stream().map(statement -> apply(statement).mapBlocks(this::apply)).toList();
    }

    private Stmt apply(Stmt statement) {
        Range range = statement.range();
        return switch (statement) {
            case Stmt.Assign assign -> new Stmt.Assign(assign.updates().stream().map(this::apply).toList(), range);
            case Stmt.If choice -> new Stmt.If(apply(choice.test()), choice.then(), choice.otherwise(), range);
            case Stmt.With with -> new Stmt.With(apply(with.binding()), with.body(), range);
            case Stmt.Await await -> new Stmt.Await(apply(await.condition()), range);
            case Stmt.Print print -> new Stmt.Print(apply(print.value()), range);
            case Stmt.Assert check -> new Stmt.Assert(apply(check.condition()), check.keyword(), outermostCall, range);
            case Stmt.Call inner -> new Stmt.Call(inner.procedure(), applyAll(inner.arguments()), null, range);
            case Stmt.MacroCall inner -> new Stmt.MacroCall(inner.macro(), applyAll(inner.arguments()), range);
            default -> statement;
        };
    }

    private Stmt.Binding apply(Stmt.Binding binding) {
        return new Stmt.Binding(binding.name(), binding.member(), apply(binding.value()));
    }

    private Stmt.Update apply(Stmt.Update update) {
        List<Expr> selectors = new ArrayList<>(applyAll(update.selectors()));
        Token variable = update.variable();
        Expr target = arguments.get(variable.text());
        while (target != null) {
            variable = target.token(0);
            if (!variable.isName() || target.size() > 1 && !target.token(1).is("[") && !target.token(1).is(".")) {
                throw new Refusal("pluscal-macro", call.range(), "The macro " + call.macro().text() + " assigns to "
                        + update.variable().text() + ", so that argument must be a variable or a part of one.");
            }
            if (target.size() > 1) {
                selectors.addFirst(new Expr(target.items().subList(1, target.size())));
            }
            target = target.items().getFirst().argument();
        }
        return new Stmt.Update(variable, selectors, apply(update.value()));
    }

    private List<Expr> applyAll(List<Expr> expressions) {
        return expressions.stream().map(this::apply).toList();
    }

    private Expr apply(Expr expression) {
        List<Expr.Item> items = new ArrayList<>(expression.items());
        for (int i = 0; i < items.size(); i++) {
            Expr argument = expression.isReference(i) ? arguments.get(expression.token(i).text()) : null;
            if (argument != null) {
                if (items.size() == 1) {
                    return argument;
                }
                items.set(i, new Expr.Item(expression.token(i), argument));
            }
        }
        return new Expr(items);
    }

    /** Arguments that are passed on can double at each call. */
    private int checkSize(Expr expression, int counted, int depth) {
        int total = counted + expression.size();
        if (total > MAX_TOKENS || depth > MAX_DEPTH) {
            throw new Refusal("pluscal-limit", outermostCall.range(),
                    "An argument in this macro call expands to more than " + MAX_TOKENS + " tokens.");
        }
        for (Expr.Item item : expression.items()) {
            Expr argument = item.argument();
            if (argument != null) {
                total = checkSize(argument, total, depth + 1);
            }
        }
        return total;
    }
}
