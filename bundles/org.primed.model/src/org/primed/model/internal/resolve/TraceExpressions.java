package org.primed.model.internal.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primed.language.Specification;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.Field;
import org.primed.model.Formula;
import org.primed.model.Part;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Token;

/** Resolves trace expressions. Each can use module Toolbox, and the names that earlier ones define. */
final class TraceExpressions {
    private final Fields fields;
    private final Map<Field, Definition> definitions = new HashMap<>();
    private Specification scope;

    private TraceExpressions(Specification scope, Fields fields) {
        this.scope = scope;
        this.fields = fields;
    }

    static Map<Field, Definition> resolve(List<Formula> formulas, Specification specification, Fields fields) {
        if (formulas.isEmpty()) {
            return Map.of();
        }
        var resolver = new TraceExpressions(specification.extend(List.of("Toolbox"), List.of()), fields);
        for (int i = 0; i < formulas.size(); i++) {
            var field = new Field(Part.TRACE_EXPRESSIONS, i);
            if (formulas.get(i).enabled() && !fields.isBlank(field)) {
                resolver.add(field);
            }
        }
        return resolver.definitions;
    }

    private void add(Field field) {
        List<Token> tokens = fields.tokens(field);
        if (tokens.size() > 1 && tokens.get(1).canonical().equals("==")) {
            Specification extended = scope.extend(List.of(), List.of(fields.source(field)));
            if (accept(ModelScope.added(scope, extended), field)
                    && extended.root().lookup(tokens.getFirst().text()) instanceof Definition definition) {
                definitions.put(field, definition);
                scope = extended;
            }
        } else {
            var defined = scope.define(Expressions.name(tokens, Integer.MAX_VALUE), List.of(), fields.source(field));
            if (accept(defined.diagnostics(), field)) {
                definitions.put(field, defined.definition());
            }
        }
    }

    private boolean accept(List<Diagnostic> diagnostics, Field field) {
        diagnostics.forEach(fault -> fields.report(fault, field));
        return diagnostics.stream().noneMatch(Diagnostic::isError);
    }
}
