package org.primed.language.internal.names;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DefinedSymbol;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.StepSymbol;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/** Resolves theorems and their proofs. */
final class Proofs {
    private final Context context;

    Proofs(Context context) {
        this.context = context;
    }

    /** The symbol of a theorem or an assumption. One without a name is in no scope, and can hold no label. */
    DefinitionSymbol statement(Unit unit, @Nullable Name name, Expr body, Block block) {
        Name shown = name == null ? new Name(body.range(), "") : name;
        DefinitionSymbol symbol = new DefinitionSymbol(shown.text(), context.origin(shown, unit), List.of(),
                context.definitions.traits(DefinitionSymbol.Form.STATEMENT, false, block), null);
        if (name == null) {
            symbol.define(context.expressions.resolve(body), Map.of());
        } else {
            context.labels.define(symbol, body);
            context.clashes.declare(symbol, false, body.range().end());
        }
        context.levels.define(symbol);
        return symbol;
    }

    void theorem(Unit.Theorem theorem, Block block) {
        DefinitionSymbol symbol = statement(theorem, theorem.name(), theorem.statement(), block);
        prove(theorem.proof(), symbol, declaredBy(symbol.body()));
    }

    void cite(Proof.Citation citation, boolean isHide) {
        for (Expr fact : citation.facts()) {
            Term term = context.references.resolve(fact, Role.FACT);
            context.levels.fact(term);
            if (isHide && !(fact instanceof Expr.Qualified && !(term instanceof Term.Apply)) && !namesFact(term)) {
                context.report(Problem.INVALID_FACT, fact.range(),
                        "HIDE takes only the names of theorems, assumptions and steps; a definition goes after DEF");
            }
        }
        for (Expr definition : citation.definitions()) {
            Term term = context.references.resolve(definition, Role.DEFINITION);
            if (!(term instanceof Term.OperatorName || term instanceof Term.Invalid)) {
                context.references.notDefinition(definition.range());
            }
        }
        citeModules(citation.factModules());
        citeModules(citation.definitionModules());
    }

    private void citeModules(List<Name> names) {
        for (Name name : names) {
            Context enclosing = context;
            while (enclosing != null && !enclosing.module.name().equals(name.text())) {
                enclosing = enclosing.outer;
            }
            if (enclosing == null) {
                context.findModule(name);
            } else {
                context.noteUse(name, enclosing.module.symbol());
            }
        }
    }

    /** {@code assumed} are in scope in this proof alone. */
    private void prove(@Nullable Proof proof, DefinedSymbol goal, List<Symbol> assumed) {
        if (proof == null) {
            return;
        }
        int mark = context.scope.mark();
        context.scope.addAll(assumed, proof.range().start());
        if (proof instanceof Proof.By by) {
            cite(by.citation(), false);
        } else if (proof instanceof Proof.Steps steps) {
            Term previousSide = null;
            for (Step step : steps.steps()) {
                StepSymbol symbol = step(step, goal, previousSide);
                if (symbol.isFact()) {
                    previousSide = rightSide(step, symbol);
                }
            }
        }
        context.scope.release(mark, proof.range().end());
    }

    /** {@code previousSide} is what a leading {@code @} stands for. */
    private StepSymbol step(Step step, DefinedSymbol goal, @Nullable Term previousSide) {
        String name = step.name();
        StepSymbol.Form form = StepBodies.formOf(step.body());
        StepSymbol symbol = new StepSymbol(name == null ? step.number().text() : name,
                context.origin(step.number(), step), form, goal);
        new StepBodies(context).define(symbol, step.body(), previousSide);
        context.levels.define(symbol);
        if (name != null) {
            if (!Character.isDigit(step.number().text().charAt(1))) {
                context.report(Problem.INVALID_STEP_NAME, step.number().range(),
                        "a step with a name needs a level number, as in " + Words.quoted(name));
            }
            context.clashes.declare(symbol, false, step.body().range().end());
        }
        Term body = symbol.body();
        prove(step.proof(), form == StepSymbol.Form.CASE || form == StepSymbol.Form.QED ? goal : symbol,
                form == StepSymbol.Form.ASSERTION ? declaredBy(body) : List.of());
        if (form == StepSymbol.Form.SUFFICES && body instanceof Term.Primitive wrapper) {
            context.scope.addAll(declaredBy(wrapper.operands().getFirst()), step.range().end());
        } else if (form != StepSymbol.Form.ASSERTION && body instanceof Term.Binding pickOrTake) {
            context.scope.addAll(Binders.names(pickOrTake.bounds()), step.range().end());
        }
        return symbol;
    }

    private static @Nullable Term rightSide(Step step, StepSymbol symbol) {
        if (!(step.body() instanceof Step.Assert assertion && !assertion.isSuffices()
                && assertion.statement() instanceof Expr.Infix)) {
            return null;
        }
        List<Term> operands = Operands.of(symbol.body());
        return operands.isEmpty() ? symbol.body() : operands.getLast();
    }

    private static List<Symbol> declaredBy(Term statement) {
        return statement instanceof Term.Sequent sequent ? sequent.declared() : List.of();
    }

    private static boolean namesFact(Term term) {
        return term instanceof Term.Invalid || term instanceof Term.Apply apply
                && (apply.symbol() instanceof Symbol.Other
                        || apply.symbol() instanceof Symbol.Definition definition && definition.isStatement());
    }
}
