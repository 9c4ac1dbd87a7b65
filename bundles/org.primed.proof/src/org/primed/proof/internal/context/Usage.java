package org.primed.proof.internal.context;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/** What USE, HIDE and DEFINE have made usable without citing. */
public final class Usage {
    private final Set<String> steps = new HashSet<>();
    private final Set<String> definitions = new LinkedHashSet<>();

    public boolean uses(String step) {
        return steps.contains(step);
    }

    public List<String> definitions() {
        return List.copyOf(definitions);
    }

    /** Facts other than steps join the premises, or leave them. */
    void note(Unit.UseOrHide statement, List<Premise> premises) {
        for (Expr fact : statement.citation().facts()) {
            if (fact instanceof Expr.StepReference reference) {
                change(steps, reference.name().text(), statement.isHide());
            } else if (statement.isHide()) {
                premises.removeIf(old -> old.formula() == null && old.range().text().equals(fact.range().text()));
            } else {
                premises.add(Premise.citable("", fact.range()));
            }
        }
        statement.citation().definitions()
                .forEach(name -> change(definitions, name.range().text(), statement.isHide()));
    }

    void note(Step.Define step) {
        for (Unit unit : step.definitions()) {
            if (unit instanceof Unit.Definition definition) {
                definitions.add(definition.name().range().text());
            }
        }
    }

    private static void change(Set<String> names, String name, boolean isHide) {
        if (isHide) {
            names.remove(name);
        } else {
            names.add(name);
        }
    }
}
