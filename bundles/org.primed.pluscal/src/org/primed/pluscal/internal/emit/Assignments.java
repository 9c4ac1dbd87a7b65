package org.primed.pluscal.internal.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.primed.pluscal.internal.layout.Doc;
import org.primed.pluscal.internal.tree.Expr;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.syntax.Range;

/** A set of simultaneous assignments, which becomes one equation for each variable. */
final class Assignments {
    private record Change(List<Doc> path, Doc value) {
    }

    private final Context context;
    private final Expressions expressions;
    private final Range range;
    private final Map<String, List<Change>> changes = new TreeMap<>();

    Assignments(Context context, Expressions expressions, Range range) {
        this.context = context;
        this.expressions = expressions;
        this.range = range;
    }

    /** Whether an assignment to the variable goes inside an EXCEPT, where its value needs no parentheses. */
    boolean isSubscripted(String variable) {
        boolean control = variable.equals(Variables.PC)
                || variable.equals(Variables.STACK) && !context.algorithm().procedures().isEmpty();
        return control ? context.algorithm().hasProcesses() : context.variables().isPerProcess(variable);
    }

    Assignments set(String variable, Doc value) {
        return add(variable, isSubscripted(variable) ? expressions.subscript() : List.of(), value);
    }

    Assignments set(String variable, List<Expr> selectors, Expr value, Set<String> assigned) {
        List<Doc> path = new ArrayList<>(isSubscripted(variable) ? expressions.subscript() : List.of());
        selectors.forEach(selector -> path.add(expressions.write(selector, assigned)));
        return add(variable, path,
                path.isEmpty() ? expressions.rightSide(value, assigned) : expressions.write(value, assigned));
    }

    /** The formula. Its variables join {@code assigned}. */
    Doc write(Set<String> assigned) {
        List<Doc> equations = new ArrayList<>();
        changes.forEach((variable, parts) -> {
            if (!assigned.add(variable) || parts.size() > 1 && parts.stream().anyMatch(part -> part.path.isEmpty())) {
                throw new Refusal("pluscal-label", range, "A step can assign to " + variable + " only once.");
            }
            equations.add(newValue(variable, parts).after(variable + "' = "));
        });
        return Doc.conjunction(equations);
    }

    private Assignments add(String variable, List<Doc> path, Doc value) {
        changes.computeIfAbsent(variable, _ -> new ArrayList<>()).add(new Change(path, value));
        return this;
    }

    private static Doc newValue(String variable, List<Change> parts) {
        if (parts.getFirst().path.isEmpty()) {
            return parts.getFirst().value;
        }
        List<Doc> clauses = parts.stream()
                .map(part -> Doc.row(new Doc.Row(part.path).between("!", " = "), part.value)).toList();
        return new Doc.Stack(Doc.commas(clauses)).between("[" + variable + " EXCEPT ", "]");
    }
}
