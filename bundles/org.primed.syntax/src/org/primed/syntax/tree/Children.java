package org.primed.syntax.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the children of each kind of node. */
final class Children {
    private final List<Node> nodes = new ArrayList<>();

    private Children() {
    }

    static List<Node> of(Node node) {
        List<Node> nodes = new Children().below(node).nodes;
        nodes.sort(Comparator.comparingInt(child -> child.range().start()));
        return nodes;
    }

    private Children below(Node node) {
        return switch (node) {
            case Name _ -> this;
            case Expr expr -> belowExpr(expr);
            case Unit unit -> belowUnit(unit);
            case Step.Body body -> belowStepBody(body);
            case Step step -> add(step.number()).add(step.body()).add(step.proof());
            case Proof.By by -> cited(by.citation());
            case Proof.Steps proof -> all(proof.steps());
            case Proof.Obvious _, Proof.Omitted _ -> this;
            case Hypothesis.New fresh -> add(fresh.declaration()).add(fresh.set());
            case Bound bound -> all(bound.names()).add(bound.set());
            case Declaration declaration -> add(declaration.name());
            case Selector selector -> add(selector.name()).all(selector.arguments());
            case Expr.Item item -> add(item.body());
            case Expr.Field field -> add(field.name()).add(field.value());
            case Expr.Update update -> all(update.path()).add(update.value());
            case Expr.Key key -> add(key.field()).all(key.indices());
            case Expr.Arm arm -> add(arm.guard()).add(arm.value());
            case Unit.Substitution with -> add(with.target()).add(with.replacement());
        };
    }

    private Children belowExpr(Expr expr) {
        return switch (expr) {
            case Expr.Numeral _, Expr.Decimal _, Expr.Text _, Expr.At _, Expr.Invalid _ -> this;
            case Expr.Apply e -> add(e.name()).all(e.arguments());
            case Expr.Qualified e -> all(e.selectors());
            case Expr.StepReference e -> add(e.name());
            case Expr.Prefix e -> add(e.symbol()).add(e.operand());
            case Expr.Infix e -> all(e.operands()).all(e.symbols());
            case Expr.Postfix e -> add(e.operand()).add(e.symbol());
            case Expr.Junction e -> all(e.items());
            case Expr.Parenthesized e -> add(e.inner());
            case Expr.Labeled e -> add(e.label()).all(e.parameters()).add(e.body());
            case Expr.Quantified e -> all(e.bounds()).add(e.body());
            case Expr.Choose e -> add(e.bound()).add(e.body());
            case Expr.SetLiteral e -> all(e.elements());
            case Expr.SetFilter e -> add(e.bound()).add(e.predicate());
            case Expr.SetMap e -> add(e.element()).all(e.bounds());
            case Expr.Tuple e -> all(e.elements());
            case Expr.Function e -> all(e.bounds()).add(e.body());
            case Expr.FunctionSet e -> add(e.domain()).add(e.codomain());
            case Expr.Index e -> add(e.function()).all(e.arguments());
            case Expr.Fields e -> all(e.fields());
            case Expr.FieldAccess e -> add(e.target()).add(e.field());
            case Expr.Except e -> add(e.function()).all(e.updates());
            case Expr.If e -> add(e.condition()).add(e.then()).add(e.otherwise());
            case Expr.Case e -> all(e.arms()).add(e.other());
            case Expr.Let e -> all(e.definitions()).add(e.body());
            case Expr.Lambda e -> all(e.parameters()).add(e.body());
            case Expr.Subscripted e -> add(e.action()).add(e.subscript());
            case Expr.Fairness e -> add(e.subscript()).add(e.action());
            case Expr.Sequent e -> all(e.hypotheses()).add(e.goal());
        };
    }

    private Children belowUnit(Unit unit) {
        return switch (unit) {
            case Unit.Module u -> add(u.name()).all(u.extended()).all(u.units());
            case Unit.Variables u -> all(u.names());
            case Unit.Constants u -> all(u.declarations());
            case Unit.Recursive u -> all(u.declarations());
            case Unit.OperatorDefinition u -> add(u.name()).all(u.parameters()).add(u.body());
            case Unit.FunctionDefinition u -> add(u.name()).all(u.bounds()).add(u.body());
            case Unit.InstanceDefinition u -> add(u.name()).all(u.parameters()).add(u.instance());
            case Unit.Instance u -> add(u.module()).all(u.substitutions());
            case Unit.Assumption u -> add(u.name()).add(u.body());
            case Unit.Theorem u -> add(u.name()).add(u.statement()).add(u.proof());
            case Unit.UseOrHide u -> cited(u.citation());
        };
    }

    private Children belowStepBody(Step.Body body) {
        return switch (body) {
            case Unit unit -> belowUnit(unit);
            case Step.Assert s -> add(s.statement());
            case Step.Case s -> add(s.condition());
            case Step.Pick s -> all(s.bounds()).add(s.predicate());
            case Step.Have s -> add(s.fact());
            case Step.Take s -> all(s.bounds());
            case Step.Witness s -> all(s.witnesses());
            case Step.Define s -> all(s.definitions());
            case Step.Qed _ -> this;
        };
    }

    private Children cited(Proof.Citation citation) {
        return all(citation.facts()).all(citation.factModules())
                .all(citation.definitions()).all(citation.definitionModules());
    }

    private Children add(@Nullable Node node) {
        if (node != null) {
            nodes.add(node);
        }
        return this;
    }

    private Children all(List<? extends Node> more) {
        nodes.addAll(more);
        return this;
    }
}
