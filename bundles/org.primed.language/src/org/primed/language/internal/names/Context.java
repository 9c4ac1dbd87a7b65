package org.primed.language.internal.names;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.Occurrence;
import org.primed.language.internal.level.LevelChecker;
import org.primed.language.internal.report.Findings;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.symbol.Origin;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Parsed;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Unit;

/** The state of resolving one module, and the parts of the resolver, which call each other through it. */
final class Context {
    final ResolvedModule module;
    /** The module that this one is nested in. */
    final @Nullable Context outer;
    final Imports imports;
    final Findings findings;
    final Scope scope;
    final LevelChecker levels;
    final Clashes clashes = new Clashes(this);
    final UnknownNames unknown = new UnknownNames(this);
    final Expressions expressions = new Expressions(this);
    final Binders binders = new Binders(this);
    final References references = new References(this);
    final Labels labels = new Labels(this);
    final Definitions definitions = new Definitions(this);
    final Instances instances = new Instances(this);
    final Proofs proofs = new Proofs(this);
    final TermCopy.Budget copies = new TermCopy.Budget();
    private final Map<Source, Parsed<?>> texts;

    Context(ResolvedModule module, Map<Source, Parsed<?>> texts, Imports imports, Scope scope,
            @Nullable Context outer) {
        this.module = module;
        this.texts = texts;
        this.imports = imports;
        this.findings = module.findings();
        this.scope = scope;
        this.levels = new LevelChecker(findings);
        this.outer = outer;
    }

    Context nest(Unit.Module syntax) {
        ResolvedModule inner = new ResolvedModule(syntax, origin(syntax.name(), syntax), module.isShipped(), findings);
        inner.doubts().addAll(module.doubts());
        return new Context(inner, texts, imports, scope, this);
    }

    Origin origin(Name name, Node commented) {
        return new Origin(name.range(), commented, texts.get(name.range().source()));
    }

    /** Returns what stands for the faulty expression. */
    Term report(Problem problem, Range range, String message) {
        findings.report(problem, range, message);
        return new Term.Invalid(range);
    }

    void noteUse(Name name, Symbol symbol) {
        findings.note(name.range(), symbol, Occurrence.Role.USE);
    }

    /** The nested module of that name that is in scope. */
    @Nullable ResolvedModule nestedModule(String name) {
        ResolvedModule found = module.nested().get(name);
        return found != null || outer == null ? found : outer.nestedModule(name);
    }

    /** The module that a name stands for. Null, with the reason reported, where there is none. */
    @Nullable ResolvedModule findModule(Name name) {
        ResolvedModule found = nestedModule(name.text());
        if (found == null) {
            found = imports.find(name, findings);
        }
        if (found != null) {
            module.named().add(found);
            noteUse(name, found.symbol());
        }
        return found;
    }
}
