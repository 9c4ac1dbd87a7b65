package org.primed.language.internal.names;

import java.util.List;
import org.primed.language.Occurrence;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DeclaredSymbol;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.Origin;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Declaration;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Unit;

/** Resolves the units of one module, in order. */
final class Units {
    private final Context context;
    private final Block block;

    Units(Context context) {
        this.context = context;
        this.block = new Block(Block.Place.MODULE, context.module.syntax().units());
    }

    void resolve() {
        ResolvedModule module = context.module;
        Unit.Module syntax = module.syntax();
        boolean isWithinDeclarations = false;
        for (Symbol symbol : context.scope.since(0)) {
            isWithinDeclarations |= symbol instanceof DeclaredSymbol;
        }
        int mark = context.scope.mark();
        context.findings.note(syntax.name().range(), module.symbol(), Occurrence.Role.DECLARATION);
        for (Name name : syntax.extended()) {
            extend(name, mark);
        }
        for (Unit unit : syntax.units()) {
            resolve(unit);
            if (block.awaited().isEmpty()) {
                context.levels.flush();
            }
        }
        module.finish(context.levels.finish(), isWithinDeclarations);
        context.scope.copyTo(module, mark);
        context.scope.release(mark, syntax.range().end());
    }

    private void extend(Name name, int mark) {
        ResolvedModule extended = context.findModule(name);
        if (extended == null) {
            context.module.doubts().addEveryName();
            return;
        }
        for (Symbol symbol : extended.exported()) {
            context.clashes.inherit(symbol, mark, name);
        }
        for (Term assumption : extended.assumptions()) {
            context.module.assume(assumption);
        }
        context.module.nested().putAll(extended.nested());
        context.module.doubts().addAll(extended.doubts());
        context.levels.extend(extended);
    }

    private void resolve(Unit unit) {
        boolean mayInterrupt = unit instanceof Unit.Definition || unit instanceof Unit.Recursive
                || unit instanceof Unit.Instance;
        if (!mayInterrupt && !block.awaited().isEmpty()) {
            context.report(Problem.RECURSIVE_SECTION, firstWord(unit), "only definitions and instances can stand "
                    + "between the RECURSIVE declaration of " + Words.quoted(block.awaited().keySet().iterator().next())
                    + " and its definition");
        }
        switch (unit) {
            case Unit.Definition _, Unit.Recursive _ -> context.definitions.resolve(unit, block);
            case Unit.Instance instance -> context.instances.unnamed(instance, block);
            case Unit.Variables variables -> declare(variables);
            case Unit.Constants constants -> declare(constants);
            case Unit.Assumption assumption -> assume(assumption);
            case Unit.Theorem theorem -> context.proofs.theorem(theorem, block);
            case Unit.UseOrHide use -> context.proofs.cite(use.citation(), use.isHide());
            case Unit.Module inner -> nest(inner);
        }
    }

    private void declare(Unit.Variables unit) {
        for (Name name : unit.names()) {
            context.clashes.declare(new DeclaredSymbol.Variable(name.text(), origin(name, name, unit), false), false,
                    name.range().end());
        }
    }

    private void declare(Unit.Constants unit) {
        for (Declaration declaration : unit.declarations()) {
            Name name = declaration.name();
            context.clashes.declare(new DeclaredSymbol.Constant(name.text(), origin(name, declaration, unit),
                    declaration.arity(), Level.CONSTANT, false), false, declaration.range().end());
        }
    }

    /** The comment above the keyword goes with the names on its line. */
    private Origin origin(Name name, Node declaration, Unit unit) {
        return context.origin(name, declaration.range().line() == unit.range().line() ? unit : declaration);
    }

    private void assume(Unit.Assumption unit) {
        DefinitionSymbol statement = context.proofs.statement(unit, unit.name(), unit.body(), block);
        if (!unit.isAxiom()) {
            context.module.assume(statement.body());
            context.levels.assume(new Term.Apply(unit.body().range(), statement, List.of()));
        }
    }

    private void nest(Unit.Module syntax) {
        Name name = syntax.name();
        if (isTaken(name.text())) {
            context.report(Problem.DUPLICATE_MODULE, name.range(),
                    "another module named " + name.text() + " is already in use here");
        }
        Context inner = context.nest(syntax);
        context.module.named().add(inner.module);
        new Units(inner).resolve();
        context.module.nested().put(name.text(), inner.module);
    }

    private boolean isTaken(String moduleName) {
        for (ResolvedModule other : context.module.closure()) {
            if (other.findings() != context.findings && other.name().equals(moduleName)
                    && other.source().moduleName().equals(moduleName)) {
                return true;
            }
        }
        return context.nestedModule(moduleName) != null;
    }

    private static Range firstWord(Unit unit) {
        Range range = unit.range();
        int end = range.start();
        while (end < range.end() && !Character.isWhitespace(range.source().text().charAt(end))) {
            end++;
        }
        return new Range(range.source(), range.start(), end);
    }
}
