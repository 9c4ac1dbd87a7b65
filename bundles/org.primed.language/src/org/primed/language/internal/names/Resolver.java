package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primed.language.Specification;
import org.primed.language.internal.report.Findings;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.Origin;
import org.primed.language.internal.symbol.ParameterSymbol;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.language.term.Symbol;
import org.primed.syntax.Parsed;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Unit;

/** The way into name resolution and level checking. */
public final class Resolver {
    private Resolver() {
    }

    /** Resolves a module whose units come from {@code texts}, and takes over the diagnostics of those. */
    public static ResolvedModule module(Unit.Module syntax, Map<Source, Parsed<?>> texts, boolean isShipped,
            Imports imports, Findings findings) {
        Origin origin = new Origin(syntax.name().range(), syntax, texts.get(syntax.range().source()));
        ResolvedModule module = new ResolvedModule(syntax, origin, isShipped, findings);
        for (Map.Entry<Source, Parsed<?>> text : texts.entrySet()) {
            findings.reportSyntax(text.getValue());
            if (text.getValue().hasErrors()) {
                SyntaxDamage.assess(text.getKey(), text.getValue(), module);
            }
        }
        new Units(new Context(module, texts, imports, new Scope(findings, null), null)).resolve();
        findings.sort();
        return module;
    }

    /** Resolves a definition as if it stood at the end of a module, which is left as it is. */
    public static Specification.Defined definition(ResolvedModule root, String name, List<String> parameterNames,
            Source expression, Imports imports) {
        Parsed<Expr> parsed = Parser.expression(expression);
        Range range = new Range(expression, 0, expression.text().length());
        Findings findings = new Findings();
        findings.reportSyntax(parsed);
        if (parsed.hasErrors()) {
            findings.distrust(range);
        }
        Unit.Module syntax = new Unit.Module(range, root.syntax().name(), List.of(), List.of());
        ResolvedModule home = new ResolvedModule(syntax, root.symbol().origin(), root.isShipped(), findings);
        home.nested().putAll(root.nested());
        home.named().addAll(root.named());
        Context context = new Context(home, Map.of(), imports, new Scope(findings, root), null);
        List<Symbol.Parameter> parameters = new ArrayList<>();
        for (String parameter : parameterNames) {
            parameters.add(new ParameterSymbol(new Name(range, parameter), 0));
        }
        DefinitionSymbol definition = new DefinitionSymbol(name, Origin.of(new Name(range, name)),
                List.copyOf(parameters),
                new DefinitionSymbol.Traits(home, DefinitionSymbol.Form.OPERATOR, false, false), null);
        context.scope.addAll(parameters, 0);
        context.labels.define(definition, parsed.tree());
        context.levels.define(definition);
        context.levels.flush();
        findings.sort();
        return new Specification.Defined(definition, findings.diagnostics());
    }
}
