package org.primed.pluscal.internal.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Macro;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Token;

/** Replaces macro calls by the macros' bodies, and joins each procedure call to a goto or return that follows it. */
public final class MacroExpander {
    private static final int MAX_STATEMENTS = 100_000;
    private static final int MAX_NESTING = 400;

    private final Map<String, Macro> macros = new HashMap<>();
    private final Deque<Token> activeCalls = new ArrayDeque<>();
    private int statements;

    private MacroExpander(List<Macro> declared) {
        for (Macro macro : declared) {
            if (macros.put(macro.name().text(), macro) != null) {
                throw new Refusal("pluscal-duplicate", macro.name().range(),
                        "There is already a macro named " + macro.name().text() + ".");
            }
            for (Stmt statement : Stmt.flatten(macro.body())) {
                if (statement instanceof Stmt.Label || statement instanceof Stmt.While) {
                    throw new Refusal("pluscal-macro", statement.range(),
                            "A macro is part of one step, so it cannot contain a label or a while statement.");
                }
            }
        }
    }

    public static Algorithm expand(Algorithm algorithm) {
        MacroExpander expander = new MacroExpander(algorithm.macros());
        return algorithm.mapUnits(unit -> unit.withBody(expander.expand(unit.body(), 0)));
    }

    private List<Stmt> expand(List<Stmt> block, int depth) {
        List<Stmt> expanded = new ArrayList<>();
        for (Stmt statement : block) {
            if (++statements > MAX_STATEMENTS || depth > MAX_NESTING) {
                throw new Refusal("pluscal-limit", statement.range(), "With its macros expanded, the algorithm has "
                        + "more than " + MAX_STATEMENTS + " statements or " + MAX_NESTING + " levels of nesting.");
            }
            List<Stmt> replacement = statement instanceof Stmt.MacroCall call ? expand(call, depth)
                    : List.of(statement.mapBlocks(inner -> expand(inner, depth + 1)));
            replacement.forEach(next -> append(expanded, next));
        }
        return expanded;
    }

    private static void append(List<Stmt> block, Stmt next) {
        if ((next instanceof Stmt.Goto || next instanceof Stmt.Return) && !block.isEmpty()
                && block.getLast() instanceof Stmt.Call call && call.sequel() == null) {
            block.set(block.size() - 1, new Stmt.Call(call.procedure(), call.arguments(), next, call.range()));
        } else {
            block.add(next);
        }
    }

    private List<Stmt> expand(Stmt.MacroCall call, int depth) {
        String name = call.macro().text();
        Macro macro = macros.get(name);
        if (macro == null) {
            throw new Refusal("pluscal-undefined", call.macro().range(),
                    "There is no macro named " + name + ". To call a procedure, write `call " + name + "(...)`.");
        }
        Rules.checkArity(call.macro(), macro.parameters().size(), call.arguments().size());
        if (activeCalls.stream().anyMatch(active -> active.is(name))) {
            throw new Refusal("pluscal-macro", call.range(),
                    "The macro " + name + " calls itself. Only a procedure can be recursive.");
        }
        activeCalls.addLast(call.macro());
        List<Stmt> body = expand(new Substitution(macro, call, activeCalls.getFirst()).apply(macro.body()), depth + 1);
        activeCalls.removeLast();
        return body;
    }
}
