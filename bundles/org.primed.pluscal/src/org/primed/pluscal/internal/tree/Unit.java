package org.primed.pluscal.internal.tree;

import java.util.ArrayList;
import java.util.List;

/** A procedure, a process, or the body of an algorithm without processes. */
public record Unit(Kind kind, Token name, List<Declaration> parameters, List<Declaration> variables,
        List<Stmt> body) {
    public sealed interface Kind {
    }

    public record Main() implements Kind {
    }

    public record Procedure() implements Kind {
    }

    /** {@code identity} is the process's identifier or, for a {@code set}, the set of them. */
    public record Process(boolean set, Expr identity, Strength fairness) implements Kind {
    }

    public enum Strength { UNFAIR, WEAK, STRONG }

    public boolean isProcedure() {
        return kind instanceof Procedure;
    }

    public Unit withBody(List<Stmt> statements) {
        return new Unit(kind, name, parameters, variables, statements);
    }

    /** The parameters, then the variables. */
    public List<Declaration> locals() {
        List<Declaration> all = new ArrayList<>(parameters);
        all.addAll(variables);
        return all;
    }

    public List<Stmt.Label> labels() {
        List<Stmt.Label> labels = new ArrayList<>();
        for (Stmt statement : Stmt.flatten(body)) {
            if (statement instanceof Stmt.Label label) {
                labels.add(label);
            }
        }
        return labels;
    }

    /** The label that control starts at, once labels have been added. */
    public String entry() {
        return ((Stmt.Label) body.getFirst()).name();
    }
}
