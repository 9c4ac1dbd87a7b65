package org.primed.proof.internal.text;

import java.util.List;
import org.primed.syntax.tree.Bound;
import org.primed.syntax.tree.Declaration;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Hypothesis;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Unit;

/** The names that each kind of node brings into scope. */
final class Binders {
    private Binders() {
    }

    static List<Name> of(Node node) {
        return switch (node) {
            case Expr.Quantified e -> bound(e.bounds());
            case Expr.Choose e -> e.bound().names();
            case Expr.SetFilter e -> e.bound().names();
            case Expr.SetMap e -> bound(e.bounds());
            case Expr.Function e -> bound(e.bounds());
            case Expr.Lambda e -> e.parameters();
            case Expr.Let e -> e.definitions().stream().filter(Unit.Definition.class::isInstance)
                    .map(unit -> ((Unit.Definition) unit).name()).toList();
            case Expr.Sequent e -> e.hypotheses().stream().filter(Hypothesis.New.class::isInstance)
                    .map(fresh -> ((Hypothesis.New) fresh).declaration().name()).toList();
            case Unit.OperatorDefinition unit -> unit.parameters().stream().map(Declaration::name).toList();
            case Unit.InstanceDefinition unit -> unit.parameters().stream().map(Declaration::name).toList();
            case Unit.FunctionDefinition unit -> bound(unit.bounds());
            default -> List.of();
        };
    }

    private static List<Name> bound(List<Bound> bounds) {
        return bounds.stream().flatMap(bound -> bound.names().stream()).toList();
    }
}
