package org.primed.cli.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.primed.cli.internal.flags.Flags;
import org.primed.language.Specification;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.ResolvedModel;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;

/** A model with what the flags add to it and take from it, and the faults of their expressions. */
public record Additions(ResolvedModel model, List<Diagnostic> diagnostics) {
    public static Additions of(ResolvedModel model, Flags flags) {
        var diagnostics = new ArrayList<Diagnostic>();
        Specification scope = model.specification();
        if (!flags.modules.isEmpty()) {
            scope = scope.extend(flags.modules, List.of());
            diagnostics.addAll(scope.diagnostics());
            diagnostics.removeAll(model.specification().diagnostics());
        }
        return new Additions(new ResolvedModel(scope, model.assignments(), model.behaviour(),
                joined(model.invariants(), flags.invariants, "-inv", scope, diagnostics), model.properties(),
                model.constraints(), model.actionConstraints(), model.view(), model.symmetry(), model.alias(),
                joined(model.postconditions(), flags.postconditions, "-postCondition", scope, diagnostics),
                model.possibilities(), model.checksDeadlock() && !flags.skipsDeadlock), diagnostics);
    }

    private static List<Definition> joined(List<Definition> own, List<String> expressions, String flag,
            Specification scope, List<Diagnostic> diagnostics) {
        var all = new ArrayList<>(own);
        for (String expression : expressions) {
            Specification.Defined defined = scope.define(expression, List.of(), new Source(flag, null, expression));
            diagnostics.addAll(defined.diagnostics());
            all.add(defined.definition());
        }
        return List.copyOf(all);
    }
}
