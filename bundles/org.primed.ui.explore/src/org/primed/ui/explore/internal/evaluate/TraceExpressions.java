package org.primed.ui.explore.internal.evaluate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.Trace;
import org.primed.language.Specification;
import org.primed.ui.explore.internal.outline.Derived;

/** The results of trace expressions, and by its position what is wrong with each that does not resolve. */
public record TraceExpressions(List<Derived> results, Map<Integer, String> errors) {
    /** An expression can use the names of those before it. */
    public static TraceExpressions evaluate(List<String> texts, Specification specification, Inspector inspector,
            Trace trace) {
        var results = new ArrayList<Derived>();
        var errors = new HashMap<Integer, String>();
        Scope scope = Scope.of(specification);
        for (int i = 0; i < texts.size(); i++) {
            try {
                Scope.Entry entry = scope.read(texts.get(i));
                scope = entry.scope();
                if (entry.hasValue()) {
                    results.add(new Derived(entry.label(), inspector.evaluateOnTrace(entry.definition(), trace)));
                }
            } catch (EvaluationException e) {
                errors.put(i, String.valueOf(e.getMessage()));
            }
        }
        return new TraceExpressions(results, errors);
    }
}
