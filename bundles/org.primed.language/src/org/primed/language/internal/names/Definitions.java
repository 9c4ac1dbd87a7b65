package org.primed.language.internal.names;

import java.util.List;
import org.primed.language.Occurrence;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.Origin;
import org.primed.language.internal.symbol.ParameterSymbol;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.tree.Declaration;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Unit;

/** Resolves definitions and RECURSIVE declarations, in a module, a LET or a proof. */
final class Definitions {
    private final Context context;

    Definitions(Context context) {
        this.context = context;
    }

    Term let(Expr.Let let) {
        int mark = context.scope.mark();
        Block block = new Block(Block.Place.LET, let.definitions());
        for (Unit unit : let.definitions()) {
            resolve(unit, block);
        }
        Term body = context.expressions.resolve(let.body());
        context.scope.release(mark, let.range().end());
        return new Term.Let(let.range(), List.copyOf(block.definitions()), body);
    }

    /** A definition or a RECURSIVE declaration. */
    void resolve(Unit unit, Block block) {
        if (unit instanceof Unit.OperatorDefinition operator) {
            operator(operator, block);
        } else if (unit instanceof Unit.FunctionDefinition function) {
            function(function, block);
        } else if (unit instanceof Unit.InstanceDefinition instance) {
            context.instances.named(instance, block);
        } else if (unit instanceof Unit.Recursive recursive) {
            for (Declaration declaration : recursive.declarations()) {
                announce(declaration, block);
            }
        }
    }

    /** Hands a finished definition on for level checking. */
    void complete(DefinitionSymbol definition, Block block) {
        if (block.place() == Block.Place.LET) {
            block.definitions().add(definition);
        } else {
            context.levels.define(definition);
        }
    }

    DefinitionSymbol.Traits traits(DefinitionSymbol.Form form, boolean isRecursive, Block block) {
        return new DefinitionSymbol.Traits(context.module, form, isRecursive, block.place() != Block.Place.MODULE);
    }

    private void operator(Unit.OperatorDefinition unit, Block block) {
        DefinitionSymbol announced = block.awaited().remove(unit.name().text());
        DefinitionSymbol definition = announced == null ? create(unit, false, block) : announced;
        int mark = context.scope.mark();
        context.clashes.defineAll(definition.parameters(), unit.range().start());
        if (announced == null) {
            context.clashes.isFree(definition.name(), definition.range());
        }
        context.labels.define(definition, unit.body());
        context.scope.release(mark, unit.range().end());
        if (announced == null) {
            context.clashes.admit(definition, unit.isLocal(), unit.range().end() + 1);
        }
        complete(definition, block);
    }

    private void function(Unit.FunctionDefinition unit, Block block) {
        DefinitionSymbol definition = block.awaited().remove(unit.name().text());
        List<Term.Bounds> bounds = context.binders.bounds(unit.bounds());
        if (definition == null) {
            definition = create(unit, false, block);
            context.clashes.define(definition, unit.isLocal(), unit.body().range().start());
        }
        context.labels.open();
        Term body = context.binders.bind(unit.range(), Term.Binder.FUNCTION, bounds, unit.bounds(), unit.body());
        definition.define(body, context.labels.close());
        complete(definition, block);
    }

    /** Makes the symbol from the definition ahead, so that the uses before it know its parameters. */
    private void announce(Declaration declaration, Block block) {
        Name name = declaration.name();
        if (!context.clashes.isFree(name.text(), name.range())) {
            return;
        }
        Unit.Definition unit = block.definitionOf(name.text());
        if (unit == null) {
            if (!context.module.doubts().cover(name.text())) {
                context.report(Problem.RECURSIVE_UNDEFINED, name.range(), Words.quoted(name.text())
                        + " is declared RECURSIVE, but no definition of it follows in the same "
                        + (block.place() == Block.Place.MODULE ? "module" : "LET or step"));
            }
            context.clashes.admit(new DefinitionSymbol(name.text(), Origin.of(name),
                    ParameterSymbol.unnamed(declaration.arity(), name.range()),
                    traits(DefinitionSymbol.Form.OPERATOR, true, block), null), false, declaration.range().end());
            return;
        }
        DefinitionSymbol definition = create(unit, true, block);
        if (definition.arity() != declaration.arity()) {
            context.report(Problem.RECURSIVE_MISMATCH, declaration.range(), Words.quoted(name.text())
                    + " is declared with " + Words.count(declaration.arity(), "parameter") + ", but is defined with "
                    + Words.count(definition.arity(), "parameter") + " " + Words.place(unit.range(), name.range()));
        } else if (definition.arity() > 0 && definition.parameters().getLast().arity() > 0) {
            // TLA+ allows no operator parameter here. SANY looks at the last alone, and specs rely on that.
            context.report(Problem.RECURSIVE_MISMATCH, definition.parameters().getLast().range(),
                    "the last parameter of a RECURSIVE operator cannot be an operator");
        }
        context.findings.note(name.range(), definition, Occurrence.Role.DECLARATION);
        context.clashes.admit(definition, unit.isLocal(), declaration.range().end());
        block.awaited().put(name.text(), definition);
    }

    private DefinitionSymbol create(Unit.Definition unit, boolean isRecursive, Block block) {
        List<Symbol.Parameter> parameters = List.of();
        DefinitionSymbol.Form form = DefinitionSymbol.Form.FUNCTION;
        if (unit instanceof Unit.OperatorDefinition operator) {
            parameters = ParameterSymbol.declaredBy(operator.parameters());
            form = DefinitionSymbol.Form.OPERATOR;
        }
        return new DefinitionSymbol(unit.name().text(), context.origin(unit.name(), unit), parameters,
                traits(form, isRecursive, block), null);
    }
}
