package org.primed.proof.internal.formula;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Unit;

/** Finds the {@link Core} of a formula. */
public final class Unfolder {
    /** Provers and checkers know these by heart, so their definitions are of no use in a proof. */
    private static final Set<String> BUILT_IN_MODULES =
            Set.of("Naturals", "Integers", "Reals", "Sequences", "FiniteSets", "Bags", "TLC", "TLCExt", "TLAPS");

    private final Meanings meanings;
    private final Set<Symbol> closed;

    /** The definitions in {@code closed} are never opened. */
    public Unfolder(Meanings meanings, Set<Symbol> closed) {
        this.meanings = meanings;
        this.closed = closed;
    }

    public Meanings meanings() {
        return meanings;
    }

    public Core unfold(Formula formula) {
        return unfold(formula, true);
    }

    /** Opens no definition. */
    public Core unwrap(Formula formula) {
        return unfold(formula, false);
    }

    /** Whether a formula is the use of a definition that can be opened. */
    public boolean isNamed(Formula formula) {
        return unfold(formula).isOpened();
    }

    private Core unfold(Formula formula, boolean mayOpen) {
        Core core = new Core(formula, false, false, List.of());
        try {
            for (Core next = core; next != null; next = inner(core, mayOpen)) {
                core = new Core(meanings.follow(next.formula()), next.isPrimed(), next.isOpened(), next.cited());
            }
            return core;
        } catch (UnwritableException _) {
            return core;
        }
    }

    private @Nullable Core inner(Core core, boolean mayOpen) {
        Formula primed = primedOperand(core.formula());
        if (primed != null) {
            return core.isPrimed() ? null : new Core(primed, true, core.isOpened(), core.cited());
        }
        Formula wrapped = wrapped(core.formula());
        if (wrapped != null) {
            return new Core(wrapped, core.isPrimed(), core.isOpened(), core.cited());
        }
        Formula.Call call = mayOpen && !core.isOpened() ? meanings.asCall(core.formula()) : null;
        if (call == null || !(call.symbol() instanceof Symbol.Definition definition) || !canOpen(definition)) {
            return null;
        }
        Formula.Named named = meanings.scope().name(definition, call.arguments(), call.env());
        return new Core(meanings.open(call, definition), core.isPrimed(), true,
                named == null ? List.of() : List.of(named.symbol().name()));
    }

    private static @Nullable Formula primedOperand(Formula formula) {
        return switch (formula) {
            case Formula.Built built when built.operator() == Operator.PRIME -> built.operands().getFirst();
            case Formula.Written(Expr.Postfix e, Env env) when e.operator() == Operator.PRIME ->
                new Formula.Written(e.operand(), env);
            default -> null;
        };
    }

    private @Nullable Formula wrapped(Formula formula) {
        return switch (formula) {
            case Formula.Written(Expr.Parenthesized e, Env env) -> new Formula.Written(e.inner(), env);
            case Formula.Written(Expr.Junction e, Env env) when e.items().size() == 1 ->
                new Formula.Written(e.items().getFirst().body(), env);
            case Formula.Written(Expr.Let e, Env env) -> new Formula.Written(e.body(), env.withLet(definedBy(e)));
            default -> null;
        };
    }

    private List<Symbol> definedBy(Expr.Let let) {
        Index index = meanings.scope().index();
        return index.symbols(let.definitions().stream().filter(Unit.Definition.class::isInstance)
                .map(unit -> ((Unit.Definition) unit).name()).toList());
    }

    private boolean canOpen(Symbol.Definition definition) {
        Symbol.Definition original = definition.original();
        if (closed.contains(definition) || definition.isStatement() || definition.isFunction()
                || definition.isRecursive()) {
            return false;
        }
        return original != null ? canOpen(original)
                : !(definition.isInLibrary() && BUILT_IN_MODULES.contains(definition.moduleName()));
    }
}
